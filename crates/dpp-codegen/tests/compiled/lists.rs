//! Lists, called structures, top-level statements and the library of texts, through Quetzal.

use crate::support::Language;

static QUETZAL: Language = Language(&quetzal_front::DEFINITION);

#[track_caller]
fn prints(source: &str, expected: &str) {
    QUETZAL.runs(source, "", expected);
}

#[test]
fn lists_grow_and_shrink() {
    prints(
        "String[] v; for (int i = 0; i < 30; i++) v.push(\"n$i\");
         println(v.length(), v[0], v[29]); println(v.pop(), v.pop(), v.length()); println(«v[28]»);",
        "30n0n29 n29n2828",
    );
    prints("int[] v = [1]; v.pop(); «v.pop()»;", "");
    prints("int[] v = []; «v[0]» = 1;", "");
    prints("int[] v = null; println(v); «v.push(1)»;", "null");
}

#[test]
fn an_item_is_found_after_whatever_changes_its_list() {
    let grow = "int[] v = [1, 2]; int grow() { for x in \"123456789\" { v.push(0); } return 1; }";
    prints(&format!("{grow} v[0] = grow() + 6; println(v[0]);"), "7");
    prints(&format!("{grow} v[1] += grow(); println(v[1]);"), "3");
    prints(&format!("{grow} v[grow() + 5] = 4; println(v[6]);"), "4");
    prints("int[] v = [1, 2]; «v[1]» = v.pop();", "");
}

#[test]
fn a_literal_takes_the_type_that_is_wanted() {
    prints(
        "double[] v = [1, 2]; println(v, [1, 2.5], typeof([[], [1]]));",
        "[1.0,2.0][1.0,2.5]int[][]",
    );
    prints(
        "int m = [[1], [], [2, 3]]; int c = #m; c[0][0] = 9; println(m, c[0]);",
        "[[1],[],[2,3]][9]",
    );
    prints("void f(double[][] m) { println(m); } f([[1], []]); f([]);", "[[1.0],[]] []");
    prints("String[] v = [null, \"a\"]; println(v);", "[null,a]");
}

#[test]
fn slices_count_from_one() {
    let v = "int[] v = [5, 6, 7, 8];";
    prints(&format!("{v} println(v[2:3], v[begin:1], v[4:end], v[5:end]);"), "[6,7][5][8][]");
    for slice in ["0:2", "2:5", "4:2"] {
        prints(&format!("{v} println(«v[{slice}]»);"), "");
    }
}

#[test]
fn operations_on_each_item() {
    prints(
        "println([[1, 2], [3]] #* 2, [1, 2] #/ 2.0, 10 #- [1, 2]);",
        "[[2,4],[6]][0.5,1.0][9,8]",
    );
    prints("println(sqrt#([4, 9]), pow#([2, 3], 2), [1, 2] #+ [10, 20]);", "[2.0,3.0][4,9][11,22]");
    prints("println(«[1] #+ [1, 2]»);", "");
    prints("println(«[1] #/ 0»);", "");
}

#[test]
fn structures_print_even_if_they_lead_back_to_themselves() {
    let node = "struct N { char c, N next, N[] all };";
    prints(
        &format!("{node} N n; println(n, N('a', N('b', null, []), [null]));"),
        "nullN(a, N(b, null, []), [null])",
    );
    prints(
        &format!(
            "{node} N n = N('a', null, []); n.next = n; n.all.push(n); println(n); println(n.next == n);"
        ),
        "N(a, ..., [...]) true",
    );
    prints(
        &format!("{node} N n = N('a', null, []); println([n, n]);"),
        "[N(a, null, []),N(a, null, [])]",
    );
}

#[test]
fn the_top_level_runs_in_order_before_the_entry() {
    prints(
        "void main() { println(s, v); } show(); String s = \"b\"; int[] v = [1];
         for (int i = 0; i < 2; i++) { int s = i; v.push(s); }
         void show() { println(\"<$s>\", v); }",
        "<>[] b[1,0,1]",
    );
}

#[test]
fn the_variables_in_scope_are_printed() {
    prints(
        "int g = 1; String h = \"x\"; void main() { double h = 2; { int gone; } for c in \"a\" { graficar_ts(); } }",
        "int g = 1 double h = 2.0 char c = a",
    );
    prints("int a = [1]; graficar_ts(); int b;", "int[] a = [1]");
    let declare = |names: std::ops::Range<u32>, end| {
        names.map(|n| format!("int v{n} = {n}{end}")).collect::<String>()
    };
    let kept = declare(44..300, " ");
    prints(
        &(declare(0..300, ";") + "graficar_ts();"),
        &format!("... (MAX_VARIABLES_PRINTED = 256) {}", kept.trim_end()),
    );
}

#[test]
fn loops_that_test_last_or_walk_a_sequence() {
    prints("int i = 0; do { i++; if (i < 3) continue; print(i); } while (i < 4);", "34");
    prints("int[] v = [1, 2]; for x in v { if (x == 1) { v.push(3); continue; } print(x); }", "23");
    prints("int f() { do { return 1; } while (true); } print(f());", "1");
}

#[test]
fn texts_and_numbers() {
    prints(
        "println(-7 / 2, \"|\", 7.5 % 2, \"|\", pow(2, 10), \"|\", pow(10.0, 20));",
        "-3|1.5|1024|100000000000000000000.0",
    );
    prints(
        "println(\"ab\" == \"ba\", \"a\" < \"b\", 3 != \"x\", null == 0, 1 == 1.0);",
        "falsetruetruefalsetrue",
    );
    prints(
        "println(1 & true & 'c' & [2.0] & null, \"ab\" ^ 0, \"ab\" ^ 2);",
        "1truec[2.0]nullabab",
    );
    prints("int f() { print(1); return 0; } println(typeof(f()), f() == \"0\");", "11intfalse");
    prints(
        "println(boolean.parse(\"true\"), double.parse(\"2\"), «int.parse(\"2147483648\")»);",
        "",
    );
    prints("println(«\"a\" ^ -1»);", "");
    prints("println(«\"a\".caracterOfPosition(1)»);", "");
    prints("int least = -2147483648; println(«least / -1»);", "");
}
