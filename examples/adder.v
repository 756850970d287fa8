// Adds two numbers of two bits and a carry, and holds the sum until the next tick.
module adder (input clock, input [1:0] a, input [1:0] b, input carry, output reg [2:0] sum);
    always @(posedge clock) sum <= a + b + carry;
endmodule
