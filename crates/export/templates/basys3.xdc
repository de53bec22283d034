# Pin assignments for the Basys 3, with the numbers in Digilent's master file. In Vivado: Add Sources, Add constraints.
# @if other_clock
# The board's oscillator is 100 MHz, and this controller is set for @CLOCK@:
# change CLK_HZ to 100000000, or feed clk from an MMCM.
# @end
set_property CONFIG_VOLTAGE 3.3 [current_design]
set_property CFGBVS VCCO [current_design]
set_property -dict {PACKAGE_PIN W5 IOSTANDARD LVCMOS33} [get_ports {clk}]
create_clock -period 10.00 [get_ports clk]

# The buttons are high when pressed, so rst_n is pin 10 of JC, pulled up: ground it to start again.
set_property -dict {PACKAGE_PIN R18 IOSTANDARD LVCMOS33} [get_ports {rst_n}]
set_property PULLUP true [get_ports rst_n]
# LD0
set_property -dict {PACKAGE_PIN U16 IOSTANDARD LVCMOS33} [get_ports {ready}]
# @if switches
set_property -dict {PACKAGE_PIN V17 IOSTANDARD LVCMOS33} [get_ports {sw[0]}]
set_property -dict {PACKAGE_PIN V16 IOSTANDARD LVCMOS33} [get_ports {sw[1]}]
set_property -dict {PACKAGE_PIN W16 IOSTANDARD LVCMOS33} [get_ports {sw[2]}]
set_property -dict {PACKAGE_PIN W17 IOSTANDARD LVCMOS33} [get_ports {sw[3]}]
set_property -dict {PACKAGE_PIN W15 IOSTANDARD LVCMOS33} [get_ports {sw[4]}]
# @end

# @if nokia
# JB, pins 1 to 4 and 7
set_property -dict {PACKAGE_PIN A14 IOSTANDARD LVCMOS33} [get_ports {lcd_rst}]
set_property -dict {PACKAGE_PIN A16 IOSTANDARD LVCMOS33} [get_ports {lcd_sce}]
set_property -dict {PACKAGE_PIN B15 IOSTANDARD LVCMOS33} [get_ports {lcd_dc}]
set_property -dict {PACKAGE_PIN B16 IOSTANDARD LVCMOS33} [get_ports {lcd_din}]
set_property -dict {PACKAGE_PIN A15 IOSTANDARD LVCMOS33} [get_ports {lcd_sclk}]
# @else
# JC, pins 7 to 9
set_property -dict {PACKAGE_PIN L17 IOSTANDARD LVCMOS33} [get_ports {lcd_rs}]
set_property -dict {PACKAGE_PIN M19 IOSTANDARD LVCMOS33} [get_ports {lcd_rw}]
set_property -dict {PACKAGE_PIN P17 IOSTANDARD LVCMOS33} [get_ports {lcd_e}]
# @if four_bit
# @else
# JB, pins 1 to 4
set_property -dict {PACKAGE_PIN A14 IOSTANDARD LVCMOS33} [get_ports {lcd_db[0]}]
set_property -dict {PACKAGE_PIN A16 IOSTANDARD LVCMOS33} [get_ports {lcd_db[1]}]
set_property -dict {PACKAGE_PIN B15 IOSTANDARD LVCMOS33} [get_ports {lcd_db[2]}]
set_property -dict {PACKAGE_PIN B16 IOSTANDARD LVCMOS33} [get_ports {lcd_db[3]}]
# @end
# JB, pins 7 to 10
set_property -dict {PACKAGE_PIN A15 IOSTANDARD LVCMOS33} [get_ports {lcd_db[4]}]
set_property -dict {PACKAGE_PIN A17 IOSTANDARD LVCMOS33} [get_ports {lcd_db[5]}]
set_property -dict {PACKAGE_PIN C15 IOSTANDARD LVCMOS33} [get_ports {lcd_db[6]}]
set_property -dict {PACKAGE_PIN C16 IOSTANDARD LVCMOS33} [get_ports {lcd_db[7]}]
# @end
