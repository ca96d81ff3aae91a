$* A flower at night. This page draws what is simple: the sky, the ground and the frame.
   The petals and leaves need sines and recursion, so they come from flor.dpp.

       draco run examples/flor.djs --png flor.png
*$

Var lado :=: 600;
Quadrate(0, 0, "#0C1830", lado, lado);

$$ A glow, in rings. Each ring's number is written into its colour.
For (Var anillo :=: 0; anillo < 5; anillo++) {
    Point(300, 240, "#1" + anillo + (anillo + 2) + "0" + (anillo + 3) + "C", 560 - anillo * 52);
}

$$ Stars, scattered by a small random number generator and kept clear of the flower.
Var azar :=: 2018, x, y;
For (Var estrella :=: 0; estrella < 260; estrella++) {
    azar :=: (azar * 75 + 74) % 65537;
    x :=: azar % 590;
    azar :=: (azar * 75 + 74) % 65537;
    y :=: azar % 500;
    If ((x - 300) ^ 2 + (y - 240) ^ 2 > 215 ^ 2) {
        If (estrella % 9 == 0) {
            Point(x, y, "#FFF3C4", 4);
        } If Not {
            Point(x, y, "#9FB8DA", 2);
        }
    }
}

$$ If there is no flor.dasm, flor.dpp is compiled in memory.
RunMultDasm('flor.dasm');

$$ The ground, with blades of grass.
For (x :=: 6; x < lado - 10; x :=: x + 3) {
    azar :=: (azar * 75 + 74) % 65537;
    Line(x, 570, x + azar % 17 - 8, 552 - azar % 31, "#0A" + (3 + azar % 4) + "A3C", 2);
}
Quadrate(0, 560, "#07262A", lado, 40);
String(229, 567, "#FFE9B8", "Draco · flor de noche");

$$ The frame.
Line(0, 4, lado - 1, 4, "#F2C879", 8);
Line(0, lado - 4, lado - 1, lado - 4, "#F2C879", 8);
Line(4, 0, 4, lado - 1, "#F2C879", 8);
Line(lado - 4, 0, lado - 4, lado - 1, "#F2C879", 8);
