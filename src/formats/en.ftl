# What src/formats says, in English.

encoding-unclear = the encoding of { $file } is unclear: taken as { $encoding }, it gives `{ $name }`; if that is garbled, save the file as UTF-8
the-mesh-file = the mesh file

## Tables

table-total-left-out = { $place }: the row is taken for a total, and left out
table-note-left-out = { $place }: the row is taken for a note, and left out

## Mesh files

file-lines-unread = the mesh file's line elements ({ $types }) only mark edges: their section is not read; give a [[beam]] on their group where they carry load
file-points-unread = the mesh file's springs and masses ({ $types }) only mark points: give a [[support]] or a [[load]] for them
file-materials-unread = the mesh file's shells have several materials ({ $materials }), which are not read: all is concrete unless a [[plate]] says otherwise
file-statements-unread = materials, supports and loads come from the model; not applied from the mesh file: { $statements }
file-types-taken-as-shells = the mesh file's elements of type { $types } are taken as shells
file-thickness-missing = the mesh file gives no thickness to { $count } of its shells, among them element { $element }: they take the model's
file-set-off-shells = node set `{ $name }` is read without { $count } of its nodes, which belong to no shell
file-set-undefined = set `{ $name }` is read without { $count } of its members, which the mesh file does not define
file-without-enddata = the mesh file has no ENDDATA: check that it is not truncated
file-single-precision = the mesh file stores its points in single precision, which distorts a mesh so far from the origin: save them as Float64
file-minus-one-kept-out = in a VTK file from Gmsh, -1 marks both cells in no group and reversed cells of group 1; here they are kept out of group 1: a .msh file leaves no doubt
file-minus-one-put-in = in a VTK file from Gmsh, -1 marks both cells in no group and reversed cells of group 1; here they are put into group 1: a .msh file leaves no doubt
table-column-unread = { $file }: the column `{ $column }` is not read. Every vehicle has the track and the tyres of traffic.vehicle.
odd-vehicles = { $file }: vehicles with a single axle, or with none of { $load } kN or more: { $count }, the first being `{ $name }`. Check their names, and that the loads are in kN.
