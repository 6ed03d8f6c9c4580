/* Waiting and beeping, under DOS and Windows. */
#ifndef RG_DOS_H
#define RG_DOS_H

RG_INERT(delay) RG_INERT(Sleep) RG_INERT(sound) RG_INERT(nosound)

#endif
