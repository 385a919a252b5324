/* The second stage of the RP2040's start. The boot ROM copies these 256 bytes to RAM, checks their
   sum and runs them. They map the flash with the command 03h, which every serial flash knows, and
   start the program whose vector table follows. */
  .syntax unified
  .thumb
  .section .puck_boot, "ax"

  .equ SSI, 0x18000000
  .equ CTRLR0, 0x00
  .equ CTRLR1, 0x04
  .equ SSIENR, 0x08
  .equ BAUDR, 0x14
  .equ SPI_CTRLR0, 0xF4
  .equ VTOR, 0xE000ED08
  .equ VECTORS, 0x10000100

start:
  ldr r3, =SSI
  movs r0, #0
  str r0, [r3, #SSIENR]
  str r0, [r3, #CTRLR1]
  movs r0, #4 /* A quarter of the processor's clock. */
  str r0, [r3, #BAUDR]
  ldr r0, =(31 << 16) | (3 << 8) /* Frames of 32 bits, read after a command and an address. */
  str r0, [r3, #CTRLR0]
  ldr r0, =(0x03 << 24) | (2 << 8) | (6 << 2) /* A command of 8 bits, and an address of 24. */
  movs r1, #SPI_CTRLR0
  str r0, [r3, r1]
  movs r0, #1
  str r0, [r3, #SSIENR]

  ldr r0, =VECTORS
  ldr r1, =VTOR
  str r0, [r1]
  ldm r0, {r0, r1}
  msr msp, r0
  bx r1
  .ltorg

  /* CRC-32/MPEG-2 of all that comes before. After a change, the tests give the new value. */
  .org start + 252
  .word 0x84A2593F
