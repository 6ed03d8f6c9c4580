#include "util.h"
int distance(int a, int b) { return a < b ? b - a : a - b; }
int main(void) { return distance(1, 1); }
