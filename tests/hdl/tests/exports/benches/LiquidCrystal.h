// Stands in for the library, and prints what each call sends as an lcdlab script. It has no `command`,
// since a sketch cannot count on linking to that.
#include <cstdio>

typedef unsigned char byte;
enum { LOW, INPUT_PULLUP, A0, A1, A2, A3, LCD_5x10DOTS = 4 };
#define F(text) text

inline void pinMode(int, int) {}
inline int digitalRead(int) { return 1; }

// A millisecond passes in each round of the loop.
static unsigned long now = 0;
inline unsigned long millis() { return now; }

class LiquidCrystal {
  int columns = 0, control = 0x0C, entry = 0x06;

  void send(int command) { printf("cmd %d\n", command); }
  void set(int &flags, int bit, bool on) { send(flags = on ? flags | bit : flags & ~bit); }

 public:
  LiquidCrystal(int, ...) {}

  void begin(int width, int lines, int font = 0) {
    columns = width;
    printf("wait 50ms\ngap 2ms\ncmd %d 0x0C 0x01 0x06\n", lines > 1 ? 0x38 : 0x30 | font);
  }
  void clear() { send(0x01); }
  void home() { send(0x02); }
  void setCursor(int column, int row) { send(0x80 | (column + row % 2 * 0x40 + row / 2 * columns)); }
  void write(byte code) { printf("data %d\n", code); }
  void print(const char *text) {
    while (*text) write(*text++);
  }
  void createChar(int slot, byte *rows) {
    send(0x40 | slot << 3);
    for (int row = 0; row < 8; row++) write(rows[row]);
  }
  void scrollDisplayLeft() { send(0x18); }
  void scrollDisplayRight() { send(0x1C); }
  void display() { set(control, 4, true); }
  void noDisplay() { set(control, 4, false); }
  void cursor() { set(control, 2, true); }
  void noCursor() { set(control, 2, false); }
  void blink() { set(control, 1, true); }
  void noBlink() { set(control, 1, false); }
  void leftToRight() { set(entry, 2, true); }
  void rightToLeft() { set(entry, 2, false); }
  void autoscroll() { set(entry, 1, true); }
  void noAutoscroll() { set(entry, 1, false); }
};

void setup();
void loop();

int main() {
  setup();
  for (; now < 1000; now++) loop();
}
