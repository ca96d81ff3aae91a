RunMultDasm("../dasm/arithmetic.dasm");
