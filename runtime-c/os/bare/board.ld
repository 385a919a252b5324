/* Puck's linker script for bare metal. The compiler defines the five symbols that end in _origin
   and _size from the board file. A script of your own must define the other puck_ symbols. */
MEMORY {
  flash (rx) : ORIGIN = puck_flash_origin, LENGTH = puck_flash_size
  RAM (rw) : ORIGIN = puck_ram_origin, LENGTH = puck_ram_size
}

ENTRY(puck_reset)

SECTIONS {
  .text : {
    KEEP(*(.puck_boot))
    KEEP(*(.puck_reset))
    KEEP(*(.rodata.puck_vectors))
    *(.text .text.*)
    *(.rodata .rodata.* .srodata .srodata.*)
    . = ALIGN(4);
  } > flash

  .init_array : {
    puck_constructors = .;
    KEEP(*(.preinit_array))
    KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*)))
    KEEP(*(.init_array))
    puck_constructors_end = .;
  } > flash

  /* The first values of C's thread-local variables, such as picolibc's errno. */
  .tdata : { *(.tdata .tdata.*) } > flash
  .tbss : { *(.tbss .tbss.*) } > flash
  puck_thread_image = ADDR(.tdata);
  puck_thread_image_end = ADDR(.tdata) + SIZEOF(.tdata);

  /* The stack comes first, so that a frame that does not fit overwrites nothing. */
  .stack (NOLOAD) : {
    puck_stack_end = .;
    puck_stack_limit = . + 512;
    . += puck_stack_size;
    puck_stack_top = .;
  } > RAM

  .noinit (NOLOAD) : { *(.noinit .noinit.* .uninitialized_data*) } > RAM

  /* Every writable section but those of .bss, so that none is left to overlap the heap. */
  .data : ALIGN(4) {
    puck_data_start = .;
    *(.ramfunc .ramfunc.* .RamFunc .RamFunc.* .time_critical.*)
    INPUT_SECTION_FLAGS(SHF_ALLOC & SHF_WRITE) *(.[!bsf]* .b[!s]* .s[!b]* .f[!i]* [!.C]* C[!O]*)
    . = ALIGN(4);
    puck_data_end = .;
  } > RAM AT > flash
  puck_data_image = LOADADDR(.data);

  .bss (NOLOAD) : {
    *(.sbss* .bss* COMMON)
    . = ALIGN(8);
    puck_thread = .;
    . += SIZEOF(.tdata) + SIZEOF(.tbss) > 0 ? SIZEOF(.tdata) + SIZEOF(.tbss) + 16 : 0;
    . = ALIGN(8);
    puck_bss_end = .;
  } > RAM AT > RAM

  puck_heap_start = puck_bss_end;
  puck_heap_end = ORIGIN(RAM) + LENGTH(RAM);

  /DISCARD/ : { *(.ARM.exidx* .ARM.extab* .eh_frame* .fini_array*) }
}
