/** The programs and libraries outside the JVM: clang, the linker, the runtime and emulators. */
package puck.toolchain;
