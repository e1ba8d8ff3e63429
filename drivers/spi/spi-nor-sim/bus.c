// SPDX-License-Identifier: GPL-2.0
/* The host's side: SPI messages, spi-mem operations and the reset lines. */
#include <linux/gpio/driver.h>
#include <linux/property.h>
#include <linux/spi/spi-mem.h>
#include <compat/kernel.h>

#include "bus.h"
#include "controller.h"

static struct spi_nor_sim *chip_of(struct spi_device *spi)
{
	struct sim_bus *bus = spi_controller_get_devdata(spi->controller);

	return bus->chips[spi_get_chipselect(spi, 0)];
}

static size_t max_transfer_size(struct spi_device *spi)
{
	return chip_of(spi)->settings.max_transfer ?: SIZE_MAX;
}

static bool supports_op(struct spi_mem *mem, const struct spi_mem_op *op)
{
	const struct sim_controller *controller = chip_of(mem->spi)->controller;

	if (controller->supports && !controller->supports(op))
		return false;
	return spi_mem_default_supports_op(mem, op);
}

static int adjust_op_size(struct spi_mem *mem, struct spi_mem_op *op)
{
	const struct sim_controller *controller = chip_of(mem->spi)->controller;

	op->data.nbytes = min_t(size_t, op->data.nbytes, max_transfer_size(mem->spi));
	if (controller->most_bytes)
		op->data.nbytes = min(op->data.nbytes, controller->most_bytes(op));
	return 0;
}

static int exec_op(struct spi_mem *mem, const struct spi_mem_op *op)
{
	struct spi_nor_sim *sim = chip_of(mem->spi);
	struct spi_mem_op copy = *op;

	if (op->data.nbytes > max_transfer_size(mem->spi))
		return -EMSGSIZE;
	if (sim->controller->exec)
		return sim->controller->exec(sim, &copy);
	return sim_send(sim, op);
}

static int dirmap_create(struct spi_mem_dirmap_desc *desc)
{
	const struct spi_mem_op *op = snx_dirmap_op(&desc->info);
	struct spi_nor_sim *sim = chip_of(desc->mem->spi);

	if (!sim->controller->read_window || op->data.dir != SPI_MEM_DATA_IN)
		return -EOPNOTSUPP;
	if (sim->controller->set_window)
		return sim->controller->set_window(sim, op, desc->info.length);
	return 0;
}

static ssize_t dirmap_read(struct spi_mem_dirmap_desc *desc, u64 offset, size_t len, void *buf)
{
	struct spi_nor_sim *sim = chip_of(desc->mem->spi);
	struct spi_mem_op op = *snx_dirmap_op(&desc->info);
	int ret;

	op.addr.val = desc->info.offset + offset + sim->settings.window_offset;
	op.data.nbytes = len;
	op.data.buf.in = buf;
	sim->counters.window_reads++;
	ret = sim->controller->read_window(sim, &op);
	if (ret)
		return ret;
	return len;
}

static const struct spi_controller_mem_ops mem_ops = {
	.supports_op = supports_op,
	.adjust_op_size = adjust_op_size,
	.exec_op = exec_op,
	.dirmap_create = dirmap_create,
	.dirmap_read = dirmap_read,
};

static int send_message(struct spi_message *message)
{
	struct spi_nor_sim *sim = chip_of(message->spi);
	struct sim_wire wire = {};
	struct spi_transfer *xfer;
	u8 width;
	int ret;

	if (!sim->controller->takes_messages)
		return -EOPNOTSUPP;

	list_for_each_entry(xfer, &message->transfers, transfer_list) {
		if (xfer->len > max_transfer_size(message->spi))
			return -EMSGSIZE;

		width = xfer->tx_buf ? xfer->tx_nbits : xfer->rx_nbits;
		ret = sim_wire_add(&wire, xfer->tx_buf, xfer->rx_buf, xfer->len, width ?: 1);
		if (ret)
			return ret;
	}
	return sim_transfer(sim, &wire);
}

static int transfer_one_message(struct spi_controller *controller, struct spi_message *message)
{
	message->status = send_message(message);
	if (!message->status)
		message->actual_length = message->frame_length;
	spi_finalize_current_message(controller);
	return 0;
}

static u32 lines_of(u32 mode, u32 quad, u32 dual)
{
	if (mode & quad)
		return 4;
	return mode & dual ? 2 : 1;
}

/* A device-tree node, not the options, says how its chip is wired. */
static int setup(struct spi_device *spi)
{
	struct spi_nor_sim *sim = chip_of(spi);

	/* The SPI core does this for a whole controller; here each chip has its own. */
	spi->mode &= ~sim->controller->lacks_modes;

	sim->settings.tx = lines_of(spi->mode, SPI_TX_QUAD, SPI_TX_DUAL);
	sim->settings.rx = lines_of(spi->mode, SPI_RX_QUAD, SPI_RX_DUAL);
	sim->spi = spi;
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
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SIM_WIDE_MODES;
	controller->max_speed_hz = 200000000;
	controller->setup = setup;
	controller->transfer_one_message = transfer_one_message;
	controller->max_transfer_size = max_transfer_size;
	controller->mem_ops = &mem_ops;
	for (i = 0; i < bus->count; i++)
		if (bus->chips[i]->settings.plain)
			controller->mem_ops = NULL;
}

static void stop_clocks(void *data)
{
	struct sim_bus *bus = data;
	unsigned int i;

	for (i = 0; i < bus->count; i++)
		bus->chips[i]->clocks_stopped = bus->chips[i]->settings.stops_clocks;
}

/**
 * sim_bus_add_clocks() - stop the clocks on unbinding, while the chips are still bound
 * @dev: the controller's parent, which has just registered it through devres
 * @bus: the chips
 *
 * That is the order of a driver that stops them in its remove().
 *
 * Return: 0 or an errno.
 */
int sim_bus_add_clocks(struct device *dev, struct sim_bus *bus)
{
	return devm_add_action(dev, stop_clocks, bus);
}

#ifdef CONFIG_GPIOLIB
static int drive_reset_line(struct gpio_chip *gpio, unsigned int line, int level)
{
	struct sim_bus *bus = gpiochip_get_data(gpio);

	spi_nor_sim_set_reset_pin(bus->chips[line], !level);
	return 0;
}

SNX_DEFINE_GPIO_SET(set_reset_line, drive_reset_line);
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
