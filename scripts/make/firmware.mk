# Programs for microcontrollers, under QEMU.
.PHONY: test-firmware bench-firmware test-microcontrollers

CORTEX := build/thumbv7em-none-eabi
# One archive serves the checks of both the smallest build and hard float.
SMALLEST := build/smallest-hard-float
CORTEX_M0 := build/thumbv6m-none-eabi
RV32 := build/riscv32imac-unknown-none-elf
BOARD := $(addprefix examples/firmware/board.,c h ld)
FIRMWARE = -std=c99 $(WARNINGS) -Os -ffreestanding -Iinclude -nostartfiles $(filter %.c,$^) $(filter %.a,$^) $(LAYOUT) -T examples/firmware/board.ld \
	-Wl,--gc-sections,-z,noexecstack -o $@
HARD_FLOAT := -mfloat-abi=hard -mfpu=fpv4-sp-d16
EMULATE := -nographic -nic none -semihosting -kernel

$(CORTEX)/main.elf $(SMALLEST)/main.elf: $(REED_SOLOMON)

$(CORTEX)/main.elf: LAYOUT = -Wl,--defsym=flash_bytes=79K,--defsym=ram_bytes=12K
$(CORTEX)/%.elf: examples/firmware/%.c $(BOARD) $(CORTEX)/libzpx.a
	arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb --specs=nano.specs $(FIRMWARE)

$(SMALLEST)/libzpx.a: $(SOURCES)
	TARGET=thumbv7em-none-eabihf PROFILE=smallest sh scripts/archive.sh $@

$(SMALLEST)/main.elf: LAYOUT = -Wl,--defsym=flash_bytes=32K,--defsym=ram_bytes=12K
$(SMALLEST)/%.elf: examples/firmware/%.c $(BOARD) $(SMALLEST)/libzpx.a
	arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb $(HARD_FLOAT) --specs=nano.specs $(FIRMWARE)

$(CORTEX_M0)/%.elf: examples/firmware/%.c $(BOARD) $(CORTEX_M0)/libzpx.a
	arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb --specs=nano.specs $(FIRMWARE)

$(RV32)/%.elf: LAYOUT = -Wl,--defsym=flash_start=0x80000000,--defsym=ram_origin=0x80100000
$(RV32)/%.elf: examples/firmware/%.c $(BOARD) $(RV32)/libzpx.a
	riscv64-unknown-elf-gcc -march=rv32imac -mabi=ilp32 -nostdlib $(FIRMWARE) -lgcc

test-firmware: $(foreach build,$(CORTEX) $(SMALLEST),$(build)/main.elf $(build)/moduli.elf)
	for firmware in $^; do timeout 300 qemu-system-arm -M mps2-an386 $(EMULATE) $$firmware < /dev/null || exit; done

bench-firmware: $(CORTEX)/libzpx.a $(SMALLEST)/libzpx.a
	python3 bench/firmware/measure.py $^

# The micro:bit has a Cortex-M0, and here more memory than the real one.
test-microcontrollers: $(CORTEX_M0)/moduli.elf $(RV32)/moduli.elf
	timeout 600 qemu-system-arm -M microbit -global nrf51-soc.flash-size=1048576 -global nrf51-soc.sram-size=4194304 \
		$(EMULATE) $(CORTEX_M0)/moduli.elf < /dev/null
	timeout 600 qemu-system-riscv32 -M virt -bios none $(EMULATE) $(RV32)/moduli.elf < /dev/null
