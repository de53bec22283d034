module counter (
  input        clk_1mhz,
  input  [1:0] KEY,      // each is 0 while it is pressed
  output [3:0] LEDR,
  output       lcd_e,
  output       lcd_rs,
  output [7:0] lcd_data
);
  reg [3:0] ones = 0;
  reg [3:0] tens = 0;

-  // Your part: count the presses of KEY[1], and let KEY[0] clear the count.
-  always @(posedge clk_1mhz)
-    if (!KEY[1]) ones <= 1;
+  // The button must be still for 5 ms before it is believed.
+  reg        down = 0;
+  reg        was_down = 0;
+  reg [12:0] still = 0;
+  always @(posedge clk_1mhz) begin
+    was_down <= down;
+    if (down == !KEY[1]) still <= 0;
+    else if (still == 5000) down <= !KEY[1];
+    else still <= still + 1;
+
+    if (!KEY[0]) {tens, ones} <= 0;
+    else if (down && !was_down) begin
+      ones <= ones == 9 ? 0 : ones + 1;
+      if (ones == 9) tens <= tens == 9 ? 0 : tens + 1;
+    end
+  end

  assign LEDR = ones;

  // The code of a digit is 0x30 plus its value.
  wire [127:0] row2 = {4'h3, tens, 4'h3, ones, "              "};
  lcd_rows display (clk_1mhz, "Presses:        ", row2, lcd_e, lcd_rs, lcd_data);
endmodule
