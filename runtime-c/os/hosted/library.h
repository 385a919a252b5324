/* The life of Puck code in a program whose main function is C's. */
#ifndef PUCK_LIBRARY_H
#define PUCK_LIBRARY_H

/* Called by each exported procedure. The first call runs the module bodies. */
void puck_library_start(void);

#endif
