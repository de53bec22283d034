// Shows one picture on a Nokia 5110. Made by lcdlab.
// It has been neither compiled against the library nor tried on a board.
// Install "Adafruit PCD8544 Nokia 5110 LCD library" with the Library Manager.

#include <Adafruit_GFX.h>
#include <Adafruit_PCD8544.h>

// The display takes 3.3 V, so a 5 V board needs a level shifter on all five lines.
// In order: CLK, DIN, DC, CE, RST.
Adafruit_PCD8544 display(7, 6, 5, 4, 3);

// 84x48, horizontal bytes with bit 7 on the left
const uint8_t PICTURE[] PROGMEM = {
@ROWS@
};

void setup() {
  display.begin();
  display.setContrast(@VOP@);  // lower if the screen is black, higher if it is pale
  display.clearDisplay();
  display.drawBitmap(0, 0, PICTURE, 84, 48, BLACK);
  display.display();
}

void loop() {
}
