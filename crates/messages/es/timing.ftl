short-power-on = La primera escritura llegó { $measured } después del encendido.
short-power-on-fix = Antes de la primera escritura, espera al menos { $required }.
short-e-cycle = Dos pulsos de E empezaron con { $measured } de diferencia.
short-e-cycle-fix = Entre un flanco de subida de E y el siguiente, deja al menos { $required }.
short-e-high = E estuvo en alto durante { $measured }.
short-e-high-fix = Mantén E en alto durante al menos { $required }.
short-rs-setup = RS o R/W cambió { $measured } antes de que E subiera.
short-rs-setup-fix = Fija primero RS y R/W, y sube E al menos { $required } después.
short-rs-hold = RS o R/W cambió { $measured } después de que E bajara.
short-rs-hold-fix = Después de que E baje, mantén RS y R/W estables durante al menos { $required }.
short-data-setup = Los datos cambiaron { $measured } antes de que E bajara.
short-data-setup-fix = Fija primero los datos, y baja E al menos { $required } después.
short-data-hold = Los datos cambiaron { $measured } después de que E bajara.
short-data-hold-fix = Después de que E baje, mantén los datos estables durante al menos { $required }.
short-sclk-cycle = Un periodo de SCLK duró { $measured }.
short-sclk-cycle-fix = Haz SCLK más lento, con un periodo de al menos { $required }.
short-sclk-high = SCLK estuvo en alto durante { $measured }.
short-sclk-high-fix = Mantén SCLK en alto durante al menos { $required }.
short-sclk-low = SCLK estuvo en bajo durante { $measured }.
short-sclk-low-fix = Mantén SCLK en bajo durante al menos { $required }.
short-din-setup = DIN cambió { $measured } antes de que SCLK subiera.
short-din-setup-fix = Cambia DIN cuando SCLK baja, y sube SCLK al menos { $required } después.
short-din-hold = DIN cambió { $measured } después de que SCLK subiera.
short-din-hold-fix = Después de que SCLK suba, mantén DIN estable durante al menos { $required }.
short-dc-setup = D/C cambió { $measured } antes del octavo pulso de reloj.
short-dc-setup-fix = Fija D/C al menos { $required } antes de ese pulso de reloj.
short-dc-hold = D/C cambió { $measured } después del octavo pulso de reloj.
short-dc-hold-fix = Después de ese pulso de reloj, mantén D/C estable durante al menos { $required }.
short-sce-setup = SCLK subió { $measured } después de que SCE cambiara.
short-sce-setup-fix = Entre el cambio de SCE y el siguiente pulso de reloj, espera al menos { $required }.
short-sce-hold = SCE subió { $measured } después del último pulso de reloj.
short-sce-hold-fix = Después del último pulso de reloj, mantén SCE en bajo durante al menos { $required }.
short-sce-high = SCE estuvo en alto durante { $measured }.
short-sce-high-fix = Entre bytes, deja SCE en bajo, o mantenlo en alto durante al menos { $required }.
short-sce-start = SCE bajó { $measured } después de un flanco de subida de SCLK.
short-sce-start-fix = Entre ese flanco de reloj y el cambio de SCE, espera al menos { $required }.
short-reset-low = RES estuvo en bajo durante { $measured }.
short-reset-low-fix = Mantén RES en bajo durante al menos { $required }.
short-other = El tiempo fue de { $measured }.
short-other-fix = Deja al menos { $required }.
rs-changed-with-e = RS o R/W cambió justo cuando E subía, o mientras E estaba en alto.
datasheet-requires = La hoja de datos exige { $required } ({ $symbol }).
pulse-missed = El pulso duró menos de la mitad de eso, así que el display no lo detectó.
often-works = Una temporización así suele funcionar, pero no en todos los displays.
can-garble = Eso basta para que una pantalla pueda salir alterada.
other-cause-likelier = Es más probable que la causa de la pantalla incorrecta esté en otro diagnóstico.
in-cycles = { $needed ->
    [one] A { $clock }, eso requiere 1 ciclo, y el diseño solo usa { $given }.
   *[other] A { $clock }, eso requiere { $needed } ciclos, y el diseño solo usa { $given }.
}

busy-after-power-on =
    El reset de encendido mantiene ocupado el display durante { $required }, pero la primera escritura llegó al cabo de
    { $measured }.
busy-after-data =
    Un byte de datos mantiene ocupado el display durante { $required }, pero la siguiente escritura llegó al cabo de
    { $measured }.
busy-after-instruction =
    { $instruction } mantiene ocupado el display durante { $required }, pero la siguiente escritura llegó al cabo de
    { $measured }.
write-lost = Un display ocupado ignora las escrituras, así que esta se perdió.
only-instructions-lost = Solo se perdieron instrucciones, y la pantalla queda igual que si hubieran llegado.
works-on-fast-modules =
    Un módulo con un oscilador rápido estaría listo a tiempo, así que esto funciona en unos módulos y en otros no.
wait-cycles-after-power-on = { $needed ->
    [one] El reset de encendido necesita { $required }: debes esperar 1 ciclo a { $clock }, no { $given }.
   *[other] El reset de encendido necesita { $required }: debes esperar { $needed } ciclos a { $clock }, no { $given }.
}
wait-after-power-on =
    El reset de encendido necesita { $required }: debes esperar ese tiempo o consultar la bandera de ocupado.
wait-cycles-after-data = { $needed ->
    [one] Un byte de datos necesita { $required }: debes esperar 1 ciclo a { $clock }, no { $given }.
   *[other] Un byte de datos necesita { $required }: debes esperar { $needed } ciclos a { $clock }, no { $given }.
}
wait-after-data = Un byte de datos necesita { $required }: debes esperar ese tiempo o consultar la bandera de ocupado.
wait-cycles-after-instruction = { $needed ->
    [one] { $instruction } necesita { $required }: debes esperar 1 ciclo a { $clock }, no { $given }.
   *[other] { $instruction } necesita { $required }: debes esperar { $needed } ciclos a { $clock }, no { $given }.
}
wait-after-instruction =
    { $instruction } necesita { $required }: debes esperar ese tiempo o consultar la bandera de ocupado.
slow-modules = Los displays más lentos necesitan un 50% más de tiempo que uno típico.
