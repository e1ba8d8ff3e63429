// SPDX-License-Identifier: GPL-2.0
/* The host's side: SPI messages, spi-mem operations and the reset lines. */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/spi/spi-mem.h>

#include "bus.h"

/* More would overflow ndelay() on x86. */
#define LONGEST_DELAY_NS	16000

static struct spi_nor_sim *chip_of(struct spi_device *spi)
{
	struct sim_bus *bus = spi_controller_get_devdata(spi->controller);

	return bus->chips[spi_get_chipselect(spi, 0)];
}

/* Spin: a sleep would add the timer's error to the bus time. */
static void spend(u64 ns)
{
	for (; ns >= LONGEST_DELAY_NS; ns -= LONGEST_DELAY_NS)
		ndelay(LONGEST_DELAY_NS);
	ndelay((u32)ns);
}

static int transfer(struct spi_device *spi, struct sim_wire *wire)
{
	struct spi_nor_sim *sim = chip_of(spi);
	struct sim_settings *settings = &sim->settings;
	u64 ns = DIV_ROUND_UP_ULL(sim_wire_clocks(wire) * NSEC_PER_SEC, spi->max_speed_hz);
	bool fail_before, fail_after, too_soon;

	cond_resched();
	mutex_lock(&sim->lock);
	too_soon = sim->now < sim->deaf_until && ktime_get() < sim->deaf_until;
	spend(settings->overhead_ns + ns);
	sim_catch_up(sim);
	sim->counters.operations++;
	sim->counters.bus_ns += settings->overhead_ns + ns;

	fail_before = sim_strikes(&settings->fail_op);
	fail_after = sim_strikes(&settings->fail_after_op);
	if (sim_strikes(&settings->cut_op))
		sim_set_power(sim, false);
	if (!fail_before)
		sim_run_cycle(sim, wire, spi->max_speed_hz, too_soon);
	mutex_unlock(&sim->lock);

	return fail_before || fail_after ? -EIO : 0;
}

static size_t max_transfer_size(struct spi_device *spi)
{
	return chip_of(spi)->settings.max_transfer ?: SIZE_MAX;
}

static int adjust_op_size(struct spi_mem *mem, struct spi_mem_op *op)
{
	op->data.nbytes = min_t(size_t, op->data.nbytes, max_transfer_size(mem->spi));
	return 0;
}

static int exec_op(struct spi_mem *mem, const struct spi_mem_op *op)
{
	__be32 address = cpu_to_be32(op->addr.val);
	bool in = op->data.dir == SPI_MEM_DATA_IN;
	u8 opcode = op->cmd.opcode;
	struct sim_wire wire = {};

	if (op->data.nbytes > max_transfer_size(mem->spi) || op->addr.nbytes > sizeof(address))
		return -EMSGSIZE;

	sim_wire_add(&wire, &opcode, NULL, 1, op->cmd.buswidth);
	sim_wire_add(&wire, (u8 *)&address + sizeof(address) - op->addr.nbytes, NULL,
		     op->addr.nbytes, op->addr.buswidth);
	sim_wire_add(&wire, NULL, NULL, op->dummy.nbytes, op->dummy.buswidth);
	sim_wire_add(&wire, in ? NULL : op->data.buf.out, in ? op->data.buf.in : NULL,
		     op->data.nbytes, op->data.buswidth);
	return transfer(mem->spi, &wire);
}

static const struct spi_controller_mem_ops mem_ops = {
	.adjust_op_size = adjust_op_size,
	.exec_op = exec_op,
};

static int transfer_one_message(struct spi_controller *controller, struct spi_message *message)
{
	struct sim_wire wire = {};
	struct spi_transfer *xfer;
	int ret = 0;

	list_for_each_entry(xfer, &message->transfers, transfer_list) {
		if (xfer->len > max_transfer_size(message->spi))
			ret = -EMSGSIZE;
		ret = ret ?: sim_wire_add(&wire, xfer->tx_buf, xfer->rx_buf, xfer->len,
					  (xfer->tx_buf ? xfer->tx_nbits : xfer->rx_nbits) ?: 1);
	}

	message->status = ret ?: transfer(message->spi, &wire);
	if (!message->status)
		message->actual_length = message->frame_length;
	spi_finalize_current_message(controller);
	return 0;
}

/* A device-tree node, not the options, says how its chip is wired. */
static int setup(struct spi_device *spi)
{
	struct sim_settings *settings = &chip_of(spi)->settings;

	settings->tx = spi->mode & SPI_TX_QUAD ? 4 : spi->mode & SPI_TX_DUAL ? 2 : 1;
	settings->rx = spi->mode & SPI_RX_QUAD ? 4 : spi->mode & SPI_RX_DUAL ? 2 : 1;
	return 0;
}

/**
 * sim_bus_init_controller() - fill in a controller's abilities
 * @controller: with a struct sim_bus that holds its chips
 */
void sim_bus_init_controller(struct spi_controller *controller)
{
	struct sim_bus *bus = spi_controller_get_devdata(controller);
	unsigned int i;

	controller->num_chipselect = bus->count;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_TX_DUAL | SPI_RX_DUAL | SPI_TX_QUAD |
				SPI_RX_QUAD;
	controller->max_speed_hz = 200000000;
	controller->setup = setup;
	controller->transfer_one_message = transfer_one_message;
	controller->max_transfer_size = max_transfer_size;
	controller->mem_ops = &mem_ops;
	for (i = 0; i < bus->count; i++)
		if (bus->chips[i]->settings.plain)
			controller->mem_ops = NULL;
}

#ifdef CONFIG_GPIOLIB
static void set_reset_line(struct gpio_chip *gpio, unsigned int line, int level)
{
	struct sim_bus *bus = gpiochip_get_data(gpio);
	struct spi_nor_sim *sim = bus->chips[line];

	mutex_lock(&sim->lock);
	sim_catch_up(sim);
	sim_set_reset_pin(sim, !level);
	mutex_unlock(&sim->lock);
}

static int drive_reset_line(struct gpio_chip *gpio, unsigned int line, int level)
{
	set_reset_line(gpio, line, level);
	return 0;
}
#endif

/**
 * sim_bus_add_reset_lines() - offer each chip's RESET# pin as a GPIO
 * @dev: the controller's parent; nothing is done unless it is a gpio-controller
 * @bus: the chips
 *
 * Return: 0 or an errno.
 */
int sim_bus_add_reset_lines(struct device *dev, struct sim_bus *bus)
{
#ifdef CONFIG_GPIOLIB
	struct gpio_chip *gpio;

	if (!device_property_present(dev, "gpio-controller"))
		return 0;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->label = dev_name(dev);
	gpio->parent = dev;
	gpio->base = -1;
	gpio->ngpio = bus->count;
	gpio->can_sleep = true;
	gpio->set = set_reset_line;
	gpio->direction_output = drive_reset_line;
	return devm_gpiochip_add_data(dev, gpio, bus);
#else
	return 0;
#endif
}
