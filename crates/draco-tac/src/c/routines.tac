The routines that the C of a program may call, in three-address code with names.

Each starts with its name and its parameters, and with a comment in English and in Spanish. Words
are parted by one space. Variables become temporaries, and the calls go through the stack.

    x = a               x = a + b           x = (int) a         heap[a+b] = c
    label:              goto label          if a < b goto label
    call name a b       x = call name a b   return              return a
    print a             if a < b fail name value value

An operand is a number, a variable, P, H, heap_cells, or a cell such as heap[a] or stack[a+b].

A long text is made with spare cells, which hold -1, on each side. Joining claims them where it can,
so that `s = s + x` in a loop takes linear time and memory. A 0 ends each block of characters, lest
a -1 that belongs to something else be taken for a spare cell.

routine allocate cells
    # Takes some cells of the heap, all 0, and gives the address of the first.
    # Toma unas celdas del heap, todas a 0, y da la dirección de la primera.
    address = H
    end = H + cells
    if end > heap_cells fail memory heap_cells
next:
    if H >= end goto done
    heap[H] = 0
    H = H + 1
    goto next
done:
    return address

routine copy_cells to from count
    # Copies cells of the heap.
    # Copia celdas del heap.
    end = from + count
next:
    if from >= end goto done
    heap[to] = heap[from]
    to = to + 1
    from = from + 1
    goto next
done:
    return

routine fill_cells to count value
    # Puts one value in some cells of the heap.
    # Pone un mismo valor en unas celdas del heap.
    end = to + count
next:
    if to >= end goto done
    heap[to] = value
    to = to + 1
    goto next
done:
    return

routine array_new rank
    # Makes an array of zeros. The size of each dimension follows the rank.
    # Crea un arreglo de ceros. Tras el número de dimensiones va el tamaño de cada una.
    cells = rank + 1
    array = call allocate cells
    heap[array] = H
    sizes = P + 1
    dimension = 1
next:
    size = stack[sizes+dimension]
    if size < 0 fail size size
    heap[array+dimension] = size
    dimension = dimension + 1
    if dimension <= rank goto next
    cells = call array_count rank array
    call allocate cells
    return array

routine array_count rank array
    # Gives the number of all the elements of an array.
    # Da el número total de elementos de un arreglo.
    if array == 0 fail null
    count = 1
next:
    size = heap[array+rank]
    if size == 0 goto empty
    count = count * size
    rank = rank - 1
    if rank > 0 goto next
    return count
empty:
    return 0

routine array_fill rank array value
    # Puts one value in every element of an array.
    # Pone un mismo valor en todos los elementos de un arreglo.
    count = call array_count rank array
    call fill_cells heap[array] count value
    return

routine array_row rank array index
    # Gives a row of an array, which shares its elements.
    # Da una fila de un arreglo, que comparte sus elementos.
    if array == 0 fail null
    size = heap[array+1]
    if index < 0 fail index index size
    if index >= size fail index index size
    row = call allocate rank
    sizes = array + 1
    call copy_cells row sizes rank
    rank = rank - 1
    first = call array_count rank row
    first = first * index
    first = first + heap[array]
    heap[row] = first
    return row

routine array_copy rank destination source
    # Copies the elements between two arrays of the same shape.
    # Copia los elementos entre dos arreglos de la misma forma.
    if destination == 0 fail null
    count = call array_count rank source
next:
    room = heap[destination+rank]
    size = heap[source+rank]
    if room != size fail shape room size
    rank = rank - 1
    if rank > 0 goto next
    call copy_cells heap[destination] heap[source] count
    return

routine array_clone rank array
    # Makes an array with the shape and the elements of another.
    # Crea un arreglo con la forma y los elementos de otro.
    count = call array_count rank array
    cells = rank + 1
    clone = call allocate cells
    call copy_cells clone array cells
    first = call allocate count
    call copy_cells first heap[array] count
    heap[clone] = first
    return clone

routine print_character code
    # Prints a character as UTF-8.
    # Imprime un carácter en UTF-8.
    if code >= 128 goto several
    print code
    return
several:
    mark = 192
    unit = 64
    if code < 2048 goto next
    mark = 224
    unit = 4096
    if code < 65536 goto next
    mark = 240
    unit = 262144
next:
    byte = code / unit
    byte = byte + mark
    print byte
    code = code % unit
    mark = 128
    unit = unit / 64
    if unit >= 1 goto next
    return

routine print_text text
    # Prints a text.
    # Imprime un texto.
    if text == 0 fail null
    at = heap[text]
    end = at + heap[text+1]
next:
    if at >= end goto done
    call print_character heap[at]
    at = at + 1
    goto next
done:
    return

routine character_text code buffer
    # Makes a text of one character in a buffer.
    # Forma en un búfer un texto de un carácter.
    first = buffer + 2
    heap[buffer] = first
    heap[buffer+1] = 1
    heap[first] = code
    heap[first+1] = 0
    return

routine text_new first length
    # Makes a text of characters that are in the heap already, or are about to be.
    # Crea un texto con caracteres que ya están en el heap, o que van a estarlo.
    text = call allocate 2
    heap[text] = first
    heap[text+1] = length
    return text

routine are_spare at count
    # Gives 1 if all these cells are spare, so that a text beside them can grow into them.
    # Da 1 si todas estas celdas sobran, de modo que un texto vecino puede crecer sobre ellas.
    if at < 1 goto no
    end = at + count
next:
    if at >= end goto yes
    if heap[at] != -1 goto no
    at = at + 1
    goto next
yes:
    return 1
no:
    return 0

routine text_join left right
    # Joins two texts. The longer one stays in place if it has spare cells beside it.
    # Une dos textos. El más largo se queda en su sitio si le sobran celdas al lado.
    if left == 0 fail null
    if right == 0 fail null
    left_length = heap[left+1]
    right_length = heap[right+1]
    length = left_length + right_length
    spare = 0
    if length < 32 goto anew
    spare = length / 2
    spare = (int) spare
    if left_length < right_length goto before
    first = heap[left]
    middle = first + left_length
    fits = call are_spare middle right_length
    if fits == 0 goto anew
    call copy_cells middle heap[right] right_length
    text = call text_new first length
    return text
before:
    first = heap[right] - left_length
    fits = call are_spare first left_length
    if fits == 0 goto anew
    call copy_cells first heap[left] left_length
    text = call text_new first length
    return text
anew:
    first = H + 2
    first = first + spare
    text = call text_new first length
    cells = spare * 2
    cells = cells + length
    block = call allocate cells
    call allocate 1
    call fill_cells block cells -1
    call copy_cells first heap[left] left_length
    middle = first + left_length
    call copy_cells middle heap[right] right_length
    return text

routine text_append left right
    # Joins a text to one that has just been made, which grows if it is the last thing in the heap.
    # Une un texto a otro recién creado, que crece si es lo último del heap.
    if right == 0 fail null
    length = heap[left+1]
    added = heap[right+1]
    end = heap[left] + length
    last = H - 1
    if end != last goto anew
    if added >= 32 goto anew
    call allocate added
    call copy_cells end heap[right] added
    length = length + added
    heap[left+1] = length
    return left
anew:
    text = call text_join left right
    return text

routine text_order left right
    # Gives -1, 0 or 1, as one text comes before another, is the same, or comes after it.
    # Da -1, 0 o 1, según un texto vaya antes que otro, sea igual o vaya después.
    if left == 0 fail null
    if right == 0 fail null
    left_at = heap[left]
    left_end = left_at + heap[left+1]
    right_at = heap[right]
    right_end = right_at + heap[right+1]
next:
    if left_at == left_end goto ended
    if right_at == right_end goto after
    difference = heap[left_at] - heap[right_at]
    if difference < 0 goto before
    if difference > 0 goto after
    left_at = left_at + 1
    right_at = right_at + 1
    goto next
ended:
    if right_at != right_end goto before
    return 0
before:
    return -1
after:
    return 1

routine text_equal left right
    # Gives 1 if two texts hold the same characters, or are both null.
    # Da 1 si dos textos tienen los mismos caracteres, o si ambos son nulos.
    if left == right goto yes
    if left == 0 goto no
    if right == 0 goto no
    if heap[left+1] != heap[right+1] goto no
    order = call text_order left right
    if order != 0 goto no
yes:
    return 1
no:
    return 0

routine text_sum text
    # Gives the sum of the codes of a text's characters, or -1 if it is null.
    # Da la suma de los códigos de los caracteres de un texto, o -1 si es nulo.
    sum = -1
    if text == 0 goto done
    sum = 0
    at = heap[text]
    end = at + heap[text+1]
next:
    if at >= end goto done
    sum = sum + heap[at]
    at = at + 1
    goto next
done:
    return sum

routine text_part text first last
    # Gives the part of a text between two positions, both included. It shares the characters.
    # Da la parte de un texto entre dos posiciones, ambas incluidas. Comparte los caracteres.
    if text == 0 fail null
    length = heap[text+1]
    end = last + 1
    if end <= length goto within
    end = length
within:
    if first < 0 fail substring first last length
    if first > end fail substring first last length
    length = end - first
    first = first + heap[text]
    text = call text_new first length
    return text

routine text_slice text start end
    # Gives the part of a text from one position up to, but not including, another.
    # Da la parte de un texto desde una posición hasta otra, que no se incluye.
    if text == 0 fail null
    length = heap[text+1]
    if start < 0 fail substring start end length
    if start > end fail substring start end length
    if end > length fail substring start end length
    length = end - start
    first = start + heap[text]
    text = call text_new first length
    return text

routine text_recase text upwards
    # Gives a text in upper or in lower case.
    # Da un texto en mayúsculas o en minúsculas.
    if text == 0 fail null
    at = heap[text]
    end = at + heap[text+1]
    first = H
next:
    if at >= end goto done
    call push_recased heap[at] upwards
    at = at + 1
    goto next
done:
    length = H - first
    call allocate 1
    text = call text_new first length
    return text
