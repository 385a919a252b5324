// Runs a .uf2 file on an emulated Pico, and prints what happens as lines of text.
// Usage: node pico.js FILE.uf2 MILLISECONDS [INPUT]
// Its SPI device answers each byte with its complement, and an I2C memory has the address 50H.
'use strict';
const { readFileSync } = require('node:fs');
const { ConsoleLogger, GPIOPinState, I2CMode, LogLevel, Simulator } = require('rp2040js');

const FLASH = 0x10000000;
const BOOT_COPY = 0x20041f00;
const LED = 25;
const MEMORY = 0x50;

const [file, milliseconds, input = ''] = process.argv.slice(2);
const { rp2040: chip, clock } = new Simulator();
chip.logger = new ConsoleLogger(LogLevel.Error, true);

function insist(condition, complaint) {
  if (!condition) throw new Error(complaint);
}

// Takes only what the boot ROM would.
function load(uf2) {
  for (let at = 0; at < uf2.length; at += 512) {
    const word = (index) => uf2.readUInt32LE(at + 4 * index);
    insist(word(0) === 0x0a324655 && word(1) === 0x9e5d5157 && word(127) === 0x0ab16f30, 'marks');
    insist(word(2) === 0x2000 && word(7) === 0xe48bff56, 'family');
    insist(word(3) % 256 === 0 && word(4) === 256, 'page');
    insist(word(5) === at / 512 && word(6) === uf2.length / 512, 'numbering');
    chip.flash.set(uf2.subarray(at + 32, at + 288), word(3) - FLASH);
  }
}

// The boot ROM checks the second stage, and runs a copy of it.
function boot() {
  let sum = ~0;
  for (const byte of chip.flash.subarray(0, 252)) {
    sum ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) sum = (sum << 1) ^ (sum < 0 ? 0x04c11db7 : 0);
  }
  insist(sum === chip.flashView.getInt32(252, true), `the sum is 0x${(sum >>> 0).toString(16)}`);
  for (let at = 0; at < 256; at += 4) chip.writeUint32(BOOT_COPY + at, chip.readUint32(FLASH + at));
  chip.core.PC = BOOT_COPY;
}

function attachMemory(bus) {
  const bytes = new Uint8Array(256);
  let position = 0;
  let expectsPosition = false;
  bus.onConnect = (address, mode) => {
    expectsPosition = mode === I2CMode.Write;
    bus.completeConnect(address === MEMORY);
  };
  bus.onWriteByte = (byte) => {
    if (expectsPosition) position = byte;
    else bytes[position++ % 256] = byte;
    expectsPosition = false;
    bus.completeWrite(true);
  };
  bus.onReadByte = () => bus.completeRead(bytes[position++ % 256]);
}

let output = '';
const lamp = [];
const pending = [...Buffer.from(input)];
chip.uart[0].onByte = (byte) => (output += String.fromCharCode(byte));
chip.gpio[LED].addListener((state) => {
  if (state === GPIOPinState.High) lamp.push(Math.round(clock.nanos / 1e6));
});
chip.spi[0].onTransmit = (byte) => chip.spi[0].completeTransmit(~byte & 0xff);
attachMemory(chip.i2c[0]);
load(readFileSync(file));
boot();

// The longest stretch with interrupts held back. The last one, at the end of a program, stays open.
let heldSince = null;
let longestHeld = 0;
let nextByte = 1e6;
while (clock.nanos < milliseconds * 1e6 && !(chip.core.waiting && chip.core.PM)) {
  if (chip.core.waiting) clock.tick(clock.nanosToNextAlarm || 1e6);
  else clock.tick((chip.core.executeInstruction() * 1e9) / chip.clkSys);
  if (chip.core.PM) heldSince ??= clock.nanos;
  else if (heldSince !== null) {
    longestHeld = Math.max(longestHeld, clock.nanos - heldSince);
    heldSince = null;
  }
  if (pending.length > 0 && clock.nanos >= nextByte) {
    chip.uart[0].feedByte(pending.shift());
    nextByte += 1e6;
  }
}

console.log(`clock: ${chip.clkSys} Hz, ${chip.uart[0].baudRate} baud`);
console.log(`lit at: ${lamp.join(' ')}`);
console.log(`held back: ${Math.ceil(longestHeld / 1000)} us`);
process.stdout.write(output);
