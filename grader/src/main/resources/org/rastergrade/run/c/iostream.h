/* The streams from before namespaces. The rest of std stays out, since such programs use its names for their own. */
#include <iomanip>
#include <iostream>

using std::cerr;
using std::cin;
using std::cout;
using std::endl;
using std::ios;
using std::setprecision;
using std::setw;
