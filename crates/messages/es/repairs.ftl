line = línea { $line }
line-of-file = { $file }, línea { $line }
change = { $place }: cambia { $from } por { $to }
add = { $place }: añade { $text }
remove = { $place }: elimina { $text }
change-to-widen = { $place }: cambia { $from } por { $to }, para aumentar el ancho de { $counter }
both-changes = { $first }; y { $second }

no-repair-no-number =
    No se propone ningún cambio automático: ningún número del diseño alarga este tiempo lo suficiente, así que puede que falte
    una espera.
no-repair-changes-words =
    No se propone ningún cambio automático: todos los números que alargan este tiempo lo suficiente también cambian lo que se
    envía.
no-repair-other-fault = No se propone ningún cambio automático: al alargar este tiempo lo suficiente aparece otro problema.
no-repair-too-slow =
    No se propone ningún cambio automático: la búsqueda agotó su límite de trabajo, porque el diseño es grande o lento de
    simular.
no-repair-not-expected =
    No se propone ningún cambio automático: el cambio que elimina este diagnóstico no produce la pantalla que pediste.

an-instruction = la instrucción { $code }
a-character = "{ $text }" ({ $code })
a-data-byte = el byte de datos { $code }
fix-replaces-a-byte = Con este cambio se envía { $after } donde ahora el diseño envía { $before }.
fix-changes-a-cell =
    Con este cambio se pone { $after } en la fila { $row }, columna { $column }, donde ahora el diseño pone { $before }.
fix-changes-course = { $count ->
    [0] Con este cambio el diseño empieza con { $after }, mientras que ahora empieza con { $before }.
   *[other]
        Con este cambio, después del byte { $count } el diseño sigue con { $after }, mientras que ahora sigue con
        { $before }.
}
fix-goes-on = { $count ->
    [0] Ahora el diseño no envía nada; con este cambio empieza a hacerlo, con { $after }.
   *[other] Ahora el diseño se detiene después del byte { $count }; con este cambio continúa, con { $after }.
}
fix-stops = Con este cambio el diseño se detiene después del byte { $count }, mientras que ahora sigue con { $before }.
fix-gives-time =
    Con este cambio se envía { $after } con una temporización que el display acepta, mientras que ahora se pierde o se
    lee mal.
fix-of-several-faults =
    Ningún cambio produce la pantalla por sí solo. Cada uno de estos se acerca más a ella, y juntos la producen.
fix-leaves-an-error = El error `{ $rule }` persiste, así que puede que este no sea todo el problema.
screen-changes-later =
    Con este cambio la pantalla vuelve a cambiar, a más tardar en el instante { $time }. Comprueba que sea lo que
    quieres.
checked-only-until = El diseño es lento de simular, así que la simulación solo se comprobó hasta el instante { $time }.

fix-not-found = { $count ->
    [one] No se encontró ninguna corrección: el único cambio que se probó no produce la pantalla que pediste.
   *[other]
        No se encontró ninguna corrección: ninguno de los { $count } cambios que se probaron produce la pantalla que
        pediste.
}
only-a-glyph-matches =
    El carácter de la fila { $row }, columna { $column }, no está en la ROM de este display, así que solo se puede
    mostrar con un carácter personalizado.
fix-not-needed =
    No hace falta ninguna corrección: el diseño produce la pantalla que pediste en el instante { $time }, así que déjalo
    funcionar más tiempo.
input-gives-the-screen =
    No se propone ningún cambio automático: el diseño, tal como está, produce la pantalla que pediste una vez que `{ $name }`
    se pone en { $level }. Si no debería esperar a eso, comprueba las condiciones que leen `{ $name }`.
fix-out-of-reach = No se buscó ninguna corrección: { $misfit }.
fix-of-a-blank =
    No se buscó ninguna corrección: la pantalla esperada está en blanco, y cualquier cambio que estropee el diseño daría
    ese resultado.
fix-too-slow =
    No se buscó ninguna corrección: el diseño es demasiado grande, o demasiado lento para simularlo muchas veces hasta
    este instante.
setting-label = { $label }
