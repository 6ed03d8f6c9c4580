#pragma once
int distance(int a, int b);
