no-glyph-slot = No queda ninguna posición de glifo libre para { $characters }.
no-glyph-slot-in-a00 =
    No queda ninguna posición de glifo libre para { $characters }. La ROM A02 incluye suficientes de estos caracteres
    para liberar el espacio necesario.
no-dots = No hay un patrón de puntos para { $characters }; dibuja un glifo en su lugar.
text-cropped = Parte del texto no cabe en la pantalla.
in-setting = { $setting }: { $notice }
set-after-the-end = A { $name } se le da valor en el instante { $time }, cuando la simulación ya ha terminado.
module-from-trace = La forma de onda indica con qué módulo se generó: { $settings }.
trace-ends-early = La forma de onda termina en el instante { $end }, antes de { $time }.
capture-starts-late =
    Llegan datos antes de cualquier inicialización. Si la captura empezó después de ella, añade --start { $bus }.
    .page =
        Llegan datos antes de cualquier inicialización. Si la captura empezó después de ella, indícalo en "La forma de
        onda empieza".
