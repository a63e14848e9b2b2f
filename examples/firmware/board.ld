/* By default Arm's MPS2 AN386, a Cortex-M4. The linker's --defsym gives other sizes and places. There is no heap. */
MEMORY {
    FLASH (rx) : ORIGIN = DEFINED(flash_start) ? flash_start : 0, LENGTH = DEFINED(flash_bytes) ? flash_bytes : 1M
    RAM (rw) : ORIGIN = DEFINED(ram_origin) ? ram_origin : 0x20000000, LENGTH = DEFINED(ram_bytes) ? ram_bytes : 4M
}
ENTRY(reset)

SECTIONS {
    .text : {
        KEEP(*(.start))
        LONG(stack_top)
        KEEP(*(.vectors))
        zpx_start = .;
        *libzpx.a:*(.text* .rodata* .srodata*)
        zpx_end = .;
        *(.text* .rodata* .srodata*)
    } > FLASH
    .data : { *(.data* .sdata*) } > RAM
    .bss : { ram_start = ORIGIN(RAM); bss_start = .; *(.bss* .sbss* COMMON) . = ALIGN(8); ram_end = .; } > RAM
    stack_top = MIN(ram_end + 64K, ORIGIN(RAM) + LENGTH(RAM));
    /DISCARD/ : { *(.ARM.exidx* .eh_frame*) }
}
ASSERT(SIZEOF(.data) == 0, "the start-up code copies no initialised data")
ASSERT(stack_top - ram_end >= 4K, "the stack has no room")
