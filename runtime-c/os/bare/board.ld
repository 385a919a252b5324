/* Puck's linker script for bare metal. The compiler defines the five symbols that end in _origin
   and _size from the board file. A script of your own must define the other puck_ symbols. */
MEMORY {
  flash (rx) : ORIGIN = puck_flash_origin, LENGTH = puck_flash_size
  RAM (rw) : ORIGIN = puck_ram_origin, LENGTH = puck_ram_size
}

ENTRY(puck_reset)

SECTIONS {
  .text : {
    KEEP(*(.puck_reset))
    KEEP(*(.rodata.puck_vectors))
    *(.text .text.*)
    *(.rodata .rodata.* .srodata .srodata.*)
    . = ALIGN(8);
  } > flash

  /* The stack comes first, so that a frame that does not fit overwrites nothing. */
  .stack (NOLOAD) : {
    puck_stack_end = .;
    puck_stack_limit = . + 512;
    . += puck_stack_size;
    puck_stack_top = .;
  } > RAM

  .data : ALIGN(8) {
    puck_data_start = .;
    *(.data .data.* .sdata .sdata.*)
    . = ALIGN(4);
    puck_data_end = .;
  } > RAM AT > flash
  puck_data_image = LOADADDR(.data);

  .bss (NOLOAD) : {
    *(.sbss .sbss.* .bss .bss.* COMMON)
    . = ALIGN(8);
    puck_bss_end = .;
  } > RAM AT > RAM

  puck_heap_start = puck_bss_end;
  puck_heap_end = ORIGIN(RAM) + LENGTH(RAM);

  /DISCARD/ : { *(.ARM.exidx* .ARM.extab* .eh_frame*) }
}
