# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/mtd/spi-nor-extra.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Eon, XMC, Fentech and Zbit SPI NOR flash

maintainers:
  - The spi-nor-extra project <maintainers@spi-nor-extra.invalid>

description:
  A plain "jedec,spi-nor" node works too, and the ID on the bus wins over the
  compatible. But a sibling (see Documentation/parts.md) stays with the stock
  driver unless it is named, as its own compatible does. No property sets a
  one-time bit.

select:
  properties:
    compatible:
      contains:
        enum: &parts
          - eon,en25qa32b
          - eon,en25qh64a
          - eon,en25s40a
          - fentech,fh25vq80
          - xmc,xm25qh20b
          - xmc,xm25qh40b
          # The siblings
          - eon,en25qh128a
          - xmc,xm25qh16c
          - xmc,xm25qh64a
          - xmc,xm25qh64c
          - xmc,xm25qh128a
          - xmc,xm25qh128c
          - zbit,zb25vq128
  required:
    - compatible

properties:
  compatible:
    description:
      Without the fallback, a built-in stock driver leaves the chip alone.
    minItems: 1
    items:
      - enum: *parts
      - const: jedec,spi-nor

  reg:
    maxItems: 1

  drive-strength-percent:
    description: Output drive strength, until power-off.
    enum: [25, 33, 50, 67, 75, 100]

  high-frequency-mode:
    type: boolean
    description: Set the HFM bit, until power-off.

  pin-function:
    $ref: /schemas/types.yaml#/definitions/string
    description: What the HOLD#/RESET# pin does, until power-off.
    enum: [hold, reset]

  keep-protected:
    type: boolean
    description:
      The driver refuses writes and erases of the whole chip, and locks it. To
      protect only some partitions, put this property in their nodes instead.

  volatile-locks:
    type: boolean
    description: Locks and unlocks last until power-off, and cost no wear.

  erase-suspend:
    type: boolean
    description: Suspend an erase to serve a read of another block.

  erase-size:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The MTD's erase size, in place of the kernel's choice. A file system that
      was made with one size needs that size.
    enum: [4096, 65536]

  quad-program:
    type: boolean
    description:
      Program on four lines. Some controllers accept that and then use one.

  quad-wp:
    type: boolean
    description: WP# works although four lines are wired, so a lock may set SRP.

  no-wp:
    type: boolean
    description: WP# is open or tied low, so a lock must not set SRP.

  broken-flash-reset:
    type: boolean
    description:
      A board reset does not reach the chip, so it must never be put in deep
      power-down.

  m25p,fast-read:
    type: boolean
    description: Has no effect; the read command follows from the clock and the wiring.

  reset-gpios:
    maxItems: 1
    description:
      RESET#. It is pulsed only for a chip that does not answer. en25qa32b and
      en25s40a have no such pin, and none is known on en25qh128a and xm25qh128a.
      On the others it needs the stored reset-pin setting, and does not work
      while the pin serves as IO3.

  vcc-supply:
    description: Switched on before the chip is identified, where the core knows it.

  partitions:
    type: object
    patternProperties:
      "^partition(-.+|@[0-9a-f]+)$":
        type: object
        properties:
          keep-protected:
            type: boolean
            description:
              The driver refuses writes and erases of this partition, through
              any MTD, and sets the chip's own lock over as much of it as the
              chip's ranges allow. A nested or read-only partition may have
              this property too. See Documentation/router.md.

  spi-cpol: true
  spi-cpha: true

patternProperties:
  "^otp(-[0-9]+)?$":
    type: object

required:
  - compatible
  - reg

allOf:
  - $ref: mtd.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - if:
      properties:
        compatible:
          contains:
            enum:
              - eon,en25qh64a
              - xmc,xm25qh64a
    then:
      properties:
        drive-strength-percent:
          enum: [33, 50, 67, 100]
        high-frequency-mode: false
  - if:
      properties:
        compatible:
          contains:
            const: eon,en25qa32b
    then:
      properties:
        drive-strength-percent: false
        high-frequency-mode: false
        pin-function: false
        erase-suspend: false
  - if:
      properties:
        compatible:
          contains:
            const: eon,en25s40a
    then:
      properties:
        drive-strength-percent: false
        high-frequency-mode: false
        pin-function: false
        volatile-locks: false
  - if:
      properties:
        compatible:
          contains:
            enum:
              - eon,en25qh128a
              - xmc,xm25qh128a
    then:
      properties:
        drive-strength-percent: false
        high-frequency-mode: false
        pin-function: false
        erase-suspend: false
        quad-program: false
  - if:
      properties:
        compatible:
          contains:
            pattern: "^(fentech,|zbit,|xmc,.*[bc]$)"
    then:
      properties:
        drive-strength-percent:
          enum: [25, 50, 75, 100]
  - if:
      properties:
        compatible:
          contains:
            pattern: "^xmc,.*c$"
    then:
      properties:
        high-frequency-mode: false

unevaluatedProperties: false

examples:
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        flash@0 {
            compatible = "xmc,xm25qh40b", "jedec,spi-nor";
            reg = <0>;
            spi-max-frequency = <104000000>;
            spi-rx-bus-width = <4>;
            volatile-locks;

            partitions {
                compatible = "fixed-partitions";
                #address-cells = <1>;
                #size-cells = <1>;

                partition@0 {
                    label = "u-boot";
                    reg = <0x00000 0x40000>;
                    keep-protected;
                };

                partition@40000 {
                    label = "data";
                    reg = <0x40000 0x40000>;
                };
            };
        };
    };
