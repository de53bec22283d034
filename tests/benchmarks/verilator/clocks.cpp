// Resets a design called `top`, and gives it as many clocks as the argument says. It fails if E never fell.
#include <cstdlib>

#include "Vtop.h"

int main(int, char** arguments) {
    Vtop design;
    const long clocks = std::atol(arguments[1]);
    long strobes = 0;
    for (long cycle = 0; cycle < clocks; cycle++) {
        const bool was_high = design.lcd_e;
        design.rst_n = cycle >= 8;
        design.clk = 1;
        design.eval();
        design.clk = 0;
        design.eval();
        strobes += was_high && !design.lcd_e;
    }
    return strobes > 0 ? 0 : 1;
}
