/* Gathers the variables of a library for bare metal, so that the collector finds them wherever the
   C program's own script puts them. */
SECTIONS {
  .bss.puck_heap : { *(.bss.puck_library_room .sbss.puck_library_room) }
  .data.puck : ALIGN(4) {
    puck_data_start = .;
    *(.data .data.* .sdata .sdata.*)
    puck_data_end = .;
  }
  .bss.puck : ALIGN(4) {
    puck_bss_start = .;
    *(.bss .bss.* .sbss .sbss.*)
    puck_bss_end = .;
  }
}
