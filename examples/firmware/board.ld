/* Arm's MPS2 AN386, a Cortex-M4. There is no heap. */
MEMORY {
    FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 4M
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 4M
}
ENTRY(reset)

SECTIONS {
    .text : {
        LONG(stack_top)
        KEEP(*(.vectors))
        zpx_start = .;
        *libzpx.a:*(.text* .rodata*)
        zpx_end = .;
        *(.text* .rodata*)
    } > FLASH
    .data : { *(.data*) } > RAM
    .bss : { ram_start = ORIGIN(RAM); bss_start = .; *(.bss* COMMON) . = ALIGN(8); ram_end = .; } > RAM
    stack_top = ram_end + 64K;
    /DISCARD/ : { *(.ARM.exidx*) }
}
ASSERT(SIZEOF(.data) == 0, "the start-up code copies no initialised data")
