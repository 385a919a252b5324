/* Starts Boehm's collector so that it neither depends on its surroundings nor changes them. */
#ifndef PUCK_BOEHM_START_H
#define PUCK_BOEHM_START_H

void puck_start_collector(void);

#endif
