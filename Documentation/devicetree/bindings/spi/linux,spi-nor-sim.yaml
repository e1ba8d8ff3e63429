# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/spi/linux,spi-nor-sim.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Virtual SPI controller with simulated NOR chips

maintainers:
  - The spi-nor-extra project <maintainers@spi-nor-extra.invalid>

description:
  The child nodes describe the chips to the kernel as on a real board, and give
  their wiring and clock.

allOf:
  - $ref: spi-controller.yaml#

properties:
  compatible:
    const: linux,spi-nor-sim

  linux,chips:
    $ref: /schemas/types.yaml#/definitions/non-unique-string-array
    description:
      The part and options on each chip select, as in Documentation/simulator.md.
    minItems: 1
    maxItems: 16

  gpio-controller:
    description: Line N is the HOLD#/RESET# pin of chip N.

  "#gpio-cells":
    const: 2

required:
  - compatible
  - linux,chips

unevaluatedProperties: false

examples:
  - |
    spi {
        compatible = "linux,spi-nor-sim";
        linux,chips = "en25qh64a:state=asleep";
        #address-cells = <1>;
        #size-cells = <0>;

        flash@0 {
            compatible = "jedec,spi-nor";
            reg = <0>;
            spi-max-frequency = <104000000>;
        };
    };
