// Runs one second at 50 MHz, and fails unless E fell as often as it should have.
#include "Vmessage_rom.h"

int main() {
    Vmessage_rom design;
    int strobes = 0;
    for (int cycle = 0; cycle < 50'000'000; cycle++) {
        const bool was_high = design.e;
        design.clk = 0;
        design.eval();
        design.clk = 1;
        design.eval();
        strobes += was_high && !design.e;
    }
    return strobes == 4999 ? 0 : 1;
}
