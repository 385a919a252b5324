{ So does a unit. }
unit TurboUnit; (*ERROR: unit belongs to Turbo Pascal*)
interface
type Shape = class constructor Create; end;
implementation
end.
