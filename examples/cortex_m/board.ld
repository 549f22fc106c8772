/* The memory of the LM3S6965, a Cortex-M3 that QEMU emulates. There is no heap: the stack has all the free RAM. */
MEMORY
{
    FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 256K
    RAM (rw)   : ORIGIN = 0x20000000, LENGTH = 64K
}

ENTRY(reset)

SECTIONS
{
    /* The processor loads its stack pointer from the first word, and finds its handlers after that. */
    .text : { LONG(ORIGIN(RAM) + LENGTH(RAM)) KEEP(*(.handlers)) *(.text .text.*) } > FLASH
    .rodata : { *(.rodata .rodata.*) } > FLASH
    .ARM.exidx : { *(.ARM.exidx*) } > FLASH
    .init_array : { KEEP(*(.init_array*)) } > FLASH

    .data : ALIGN(4) { data_start = .; *(.data .data.*) data_end = .; } > RAM AT > FLASH
    data_image = LOADADDR(.data);
    .bss (NOLOAD) : { bss_start = .; *(.bss .bss.* COMMON) bss_end = .; } > RAM
}

ASSERT(SIZEOF(.init_array) == 0, "the start-up code runs no constructors, so every global must be constant-initialised")
