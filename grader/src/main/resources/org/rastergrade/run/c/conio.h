/* The DOS console. A key is always waiting, so that no program waits for one. */
#ifndef RG_CONIO_H
#define RG_CONIO_H

#include <stdio.h>
#include <stdlib.h>

/* These are 0xRRGGBB, as all colours in exercises are. */
enum {
    BLACK = 0, BLUE = 0x0000FF, GREEN = 0x00FF00, CYAN = 0x00FFFF, RED = 0xFF0000, MAGENTA = 0xFF00FF,
    BROWN = 0xAA5500, LIGHTGRAY = 0xAAAAAA, DARKGRAY = 0x555555, LIGHTBLUE = 0x5555FF, LIGHTGREEN = 0x55FF55,
    LIGHTCYAN = 0x55FFFF, LIGHTRED = 0xFF5555, LIGHTMAGENTA = 0xFF55FF, YELLOW = 0xFFFF00, WHITE = 0xFFFFFF
};

static inline int kbhit(void) { return 1; }
static inline int getch(void) { return '\r'; }
static inline int getche(void) { return '\r'; }
static inline int _getch(void) { return '\r'; }

RG_INERT(clrscr) RG_INERT(gotoxy) RG_INERT(textcolor) RG_INERT(textbackground) RG_INERT(cprintf)

#endif
