/* Weather station. Wiring: {RS, E, D4..D7}. The display's a 16x2. */
#include <LiquidCrystal.h>
#define SENSOR A0

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
const int ledPins[8] = {2, 3, 4, 5, 6, 7, 8, 9};
int readings[8] = {0, 0, 0, 0, 0, 0, 0, 0};
const byte daysInMonth[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
const float scale[] = {0.5, 1.0, -2.5};
char buffer[17] = {0};

byte heart[8] = {
  0b00000,
  0b01010,
  0b11111,
  0b11111,
  0b01110,
  0b00100,
  0b00000,
  0b00000
};

#if 0
byte oldBell[8] = {4, 4, 4, 4, 31, 0, 4, 0};
#endif

byte bell[8] =
{
  B00100, B01110, B01110, B01110, B11111, B00000, B00100,
};

byte roof[8] = {B00100, B01110, B11111};

void setup() {
  Serial.begin(9600);
  Serial.println("starting");
  lcd.createChar(0, heart);
  lcd.createChar(1, bell);
  lcd.createChar(2, roof);
  lcd.begin(16, 2);
  lcd.print("Hi");
}

void loop() {
  int initial = map(analogRead(SENSOR), 0, 1023, 0, 100);
  for (int i = 7; i > 0; i--) { readings[i] = readings[i - 1]; }
  int level = (initial > 50) ? 1 : 0;
  digitalWrite(ledPins[level], HIGH);
}
