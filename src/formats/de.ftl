# What src/formats says, in German.

encoding-unclear = Zeichenkodierung unklar ({ $file }): als { $encoding } gelesen ergibt sich `{ $name }`; falls das entstellt ist, die Datei als UTF-8 speichern
the-mesh-file = Netzdatei

## Tables

table-total-left-out = { $place }: Die Zeile gilt als Summe und wird ausgelassen
table-note-left-out = { $place }: Die Zeile gilt als Anmerkung und wird ausgelassen

## Mesh files

file-lines-unread = Die Linienelemente der Netzdatei ({ $types }) markieren nur Kanten: Ihr Querschnitt wird nicht gelesen; wo sie tragen, einen [[beam]] auf ihrer Gruppe angeben
file-points-unread = Die Federn und Massen der Netzdatei ({ $types }) markieren nur Punkte: Für sie [[support]] oder [[load]] angeben
file-materials-unread = Die Schalen der Netzdatei haben mehrere Werkstoffe ({ $materials }), die nicht gelesen werden: Alles ist Beton, sofern [[plate]] nichts anderes sagt
file-statements-unread = Werkstoffe, Lager und Lasten stammen aus dem Modell; aus der Netzdatei nicht angesetzt: { $statements }
file-types-taken-as-shells = Die Elemente vom Typ { $types } der Netzdatei gelten als Schalen
file-thickness-missing = Die Netzdatei gibt für { $count } ihrer Schalen keine Dicke an, darunter Element { $element }: Für sie gilt die des Modells
file-set-off-shells = Die Knotengruppe `{ $name }` wird ohne { $count } ihrer Knoten gelesen, die zu keiner Schale gehören
file-set-undefined = Die Gruppe `{ $name }` wird ohne { $count } ihrer Einträge gelesen, die die Netzdatei nicht definiert
file-without-enddata = Der Netzdatei fehlt ENDDATA: Prüfen, ob sie vollständig ist
file-single-precision = Die Netzdatei speichert ihre Punkte in einfacher Genauigkeit, was ein Netz so fern vom Ursprung verzerrt: Als Float64 speichern
file-minus-one-kept-out = In einer VTK-Datei aus Gmsh steht -1 für Zellen ohne Gruppe wie für umgekehrte Zellen der Gruppe 1; hier zählen sie nicht zu Gruppe 1: Eine .msh-Datei ist eindeutig
file-minus-one-put-in = In einer VTK-Datei aus Gmsh steht -1 für Zellen ohne Gruppe wie für umgekehrte Zellen der Gruppe 1; hier zählen sie zu Gruppe 1: Eine .msh-Datei ist eindeutig
table-column-unread = { $file }: Die Spalte `{ $column }` wird nicht gelesen. Jedes Fahrzeug hat Spurweite und Reifen von traffic.vehicle.
odd-vehicles = { $file }: Fahrzeuge mit nur einer Achse oder ohne Achse ab { $load } kN: { $count }, zuerst `{ $name }`. Namen prüfen, und ob die Lasten in kN stehen.
