module lock (
  input        clk_1mhz,
  output [3:0] rows,
  input  [3:0] columns,
  output       led_open,
  output       lcd_e,
  output       lcd_rs,
  output [7:0] lcd_data
);
  localparam LOCKED = 0, OPEN = 1, WRONG = 2;

  wire [7:0] key;
  wire       pressed;
  keypad scanner (clk_1mhz, rows, columns, key, pressed);

  reg [1:0]  state = LOCKED;
  reg [31:0] typed = "----";  // the last four keys
+  reg [19:0] timer = 0;

  always @(posedge clk_1mhz)
    case (state)
      LOCKED:
-        // Your part: # compares the code, and goes to OPEN or to WRONG.
-        if (pressed) typed <= {typed[23:0], key};
+        if (pressed && key == "#") begin
+          state <= typed == "2580" ? OPEN : WRONG;
+          typed <= "----";
+          timer <= 0;
+        end else if (pressed) typed <= {typed[23:0], key};
+      OPEN:
+        if (pressed && key == "*") state <= LOCKED;
+      WRONG:
+        if (timer == 1_000_000) state <= LOCKED;
+        else timer <= timer + 1;
    endcase

  assign led_open = state == OPEN;

  wire [127:0] row1 = state == OPEN ? "Open            " : state == WRONG ? "Wrong code      " : "Locked          ";
  lcd_rows display (clk_1mhz, row1, {typed, "            "}, lcd_e, lcd_rs, lcd_data);
endmodule
