// For a @SIZE@ HD44780 display. Made by lcdlab.
// It has been run against a stand-in for the library, and not on a board.
// In the strings, \010 and \001 to \007 are the custom glyphs.

// @if i2c
#include <LiquidCrystal_I2C.h>

// The backpack goes to SDA, SCL, 5 V and GND. If 0x27 shows nothing, try 0x3F.
LiquidCrystal_I2C lcd(0x27, @COLUMNS@, @LINES@);
// @else
#include <LiquidCrystal.h>

// Tie R/W to ground, and give V0 a 10k potentiometer for the contrast.
// @if eight_bit
//                RS  E   DB0 ... DB7
LiquidCrystal lcd(12, 11, 9, 8, 7, 6, 5, 4, 3, 2);
// @else
//                RS  E   DB4 ... DB7
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
// @end
// @end

@FUNCTIONS@

// @if switches
// Set this once five switches join these pins to ground. Exactly one closed chooses a message.
const bool USE_SWITCHES = false;
const byte SWITCH_PINS[5] = {A0, A1, A2, A3, 10};
void (*const SHOW[6])() = {@NAMES@};

byte chosenMessage() {
  byte closed = 0;
  byte chosen = 0;
  for (byte i = 0; i < 5; i++) {
    pinMode(SWITCH_PINS[i], INPUT_PULLUP);
    if (digitalRead(SWITCH_PINS[i]) == LOW) {
      closed++;
      chosen = i;
    }
  }
  return closed == 1 ? chosen : 5;
}

// @end
void setup() {
  // @if i2c
  lcd.init();
  // @if tall_font
  lcd.begin(@COLUMNS@, @LINES@@FONT@);
  // @end
  lcd.backlight();
  // @else
  lcd.begin(@COLUMNS@, @LINES@@FONT@);
  // @end
  @CHOSEN@();
}

void loop() {
  // @if animates
  static byte *const FRAMES[@FRAME_COUNT@] = {@FRAMES@};
  static byte frame = 0;
  static unsigned long lastFrame = 0;
  if (millis() - lastFrame >= @FRAME_MS@) {
    lastFrame = millis();
    frame = (frame + 1) % @FRAME_COUNT@;
    lcd.createChar(0, FRAMES[frame]);
  }
  // @end
  // @if scrolls
  static unsigned long lastShift = 0;
  if (millis() - lastShift >= @SHIFT_MS@) {
    lastShift = millis();
    lcd.scrollDisplay@SIDE@();
  }
  // @end
  // @if switches
  static byte shown = 255;
  const byte chosen = USE_SWITCHES ? chosenMessage() : shown;
  if (chosen != shown) {
    shown = chosen;
    SHOW[shown]();
  }
  // @end
}
