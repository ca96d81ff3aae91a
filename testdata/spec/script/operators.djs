$$ Sections 5.2.3 and 5.3.4.
Var a, b, c, d, e, f, g, h, i;
Print(55 * ((85 - 3) / 8));
A := 5+5+10+6; B := 10.5+10.5; C :=: 95+0.5+1.5;
Print(a + " " + b + " " + c);
D :=: 100-0.5-95; E :=: 50-1.5-5;
Print(d + " " + e);
F :=: 10*15*10; G :=: 30*0.5*2;
Print(f + " " + g);
H :=: 10/2; I :=: 200/5;
Print(h + " " + i);
a :=: b^2; Print(a);
a :=: b%2; Print(a);
a++; Print(a);
Print((10 + 15) ++);
Print((b+2) --);
B--; Print(b);
