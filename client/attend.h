/* Runs an emulator whose serial port is on the standard streams. */
#ifndef PUCK_CLIENT_ATTEND_H
#define PUCK_CLIENT_ATTEND_H

/* Ends as the command does, or ends the command when the reader of the output has gone. Input that
   is not typed waits until the emulated board has started, since a serial port that is still off
   drops what arrives. */
_Noreturn void puck_attend(char **command);

#endif
