"""Shows a heart on the Pico's display."""
from machine import I2C, Pin
from pico_i2c_lcd import I2cLcd

I2C_ADDR = const(0x27)
FULL = const(0x1F)
DATA_PINS = [2, 3, 4, 5, 6, 7, 8, 9]
i2c = I2C(0, sda=Pin(0), scl=Pin(1), freq=400000)
lcd = I2cLcd(i2c, I2C_ADDR, 2, 16)
middle = 16 // 2

ICONS = {
    "heart": [0x00, 0x0A, FULL, FULL, 0x0E, 0x04, 0x00, 0x00],
    "bell": bytearray([0x04] + [0x0E] * 3 + [0x1F, 0x00, 0x04, 0x00]),
}

for slot, rows in enumerate(ICONS.values()):
    lcd.custom_char(slot, rows)
while (key := input()) != 'q':
    print("pressed", key)
    lcd.putstr("Hi")
