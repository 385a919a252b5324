; A module for Driver.cp on a 64-bit machine, as the first release built it. Never regenerate it: it
; stands for the files that users have.
source_filename = "Old.cp"

; name, base type, finalizer, size, level, base types by level, methods
%puck-type = type { ptr, ptr, ptr, i64, i64, [8 x ptr], [0 x ptr] }

%puck-shape = type { ptr, ptr, ptr, ptr, ptr, i32, i32, i32, i32, i32 }
%puck-fact = type { i64, ptr, ptr }
%puck-item = type { ptr, ptr, ptr, i32, i32, i32 }
%puck-interface = type { ptr, ptr, ptr, ptr, ptr, ptr, ptr, ptr, i32, i32, i32, i32 }

@Old.dot = internal global ptr null, align 8
@Old-shape-1 = internal constant %puck-shape { ptr @.text.1, ptr @.text.1, ptr null, ptr null, ptr @Old-invoke-3, i32 0, i32 16, i32 0, i32 0, i32 8 }, align 8
@Old-shape-2 = internal constant %puck-shape { ptr @.text.2, ptr @.text.3, ptr @Old-shape-4, ptr null, ptr @Old.Dot-record, i32 0, i32 17, i32 0, i32 1, i32 16 }, align 8
@Old-shape-4 = internal constant %puck-shape { ptr @.text.4, ptr @.text.5, ptr null, ptr null, ptr @Shapes.Shape-record, i32 0, i32 17, i32 1, i32 8, i32 0 }, align 8
@Old-imports-5 = internal constant [1 x ptr] [ptr @.text.4], align 8
@Old-facts-6 = internal constant [1 x %puck-fact] [%puck-fact { i64 -1966586178124901040, ptr @.text.6, ptr @Old.Keep }], align 8
@Old-items-7 = internal constant [1 x %puck-item] [%puck-item { ptr @.text.6, ptr @Old-shape-1, ptr @Old.Keep, i32 4, i32 4, i32 0 }], align 8
@Old-records-8 = internal constant [1 x ptr] [ptr @Old-shape-2], align 8
@puck_interface = dso_local constant %puck-interface { ptr @.text.2, ptr @.text.2, ptr @Old.BEGIN, ptr @Old.CLOSE, ptr @Old-imports-5, ptr @Old-facts-6, ptr @Old-items-7, ptr @Old-records-8, i32 1, i32 1, i32 1, i32 1 }, align 8

@Old.Dot-record = internal constant { ptr, ptr, ptr, i64, i64, [8 x ptr], [2 x ptr] } {
  ptr @.text.7, ptr @Shapes.Shape-record, ptr null, i64 16, i64 1,
  [8 x ptr] [ptr @Shapes.Shape-record, ptr @Old.Dot-record, ptr null, ptr null, ptr null, ptr null, ptr null, ptr null],
  [2 x ptr] [ptr @Old.Dot.Area, ptr @Shapes.Shape.Hidden] }

define internal i32 @Old.Dot.Area(ptr %d) #0 {
entry:
  ; 5: PROCEDURE (d: Dot) Area* (): INTEGER;
  %d.var = alloca ptr
  %unequal = icmp ne ptr %d, null
  call void @llvm.assume(i1 %unequal)
  store ptr %d, ptr %d.var
  ; 6: BEGIN RETURN 7 * Shapes.version
  ret i32 7
}

define internal void @Old.Keep() #0 {
entry:
  ; 9: BEGIN NEW(dot); Shapes.kept := dot; ASSERT(Shapes.kept IS Shapes.Shape)
  %new = call ptr @puck-allocate(ptr @.text.8, i32 9, i32 9, i32 2, i32 8, i32 1)
  %element = getelementptr inbounds ptr, ptr %new, i32 -1
  store ptr @Old.Dot-record, ptr %element
  store ptr %new, ptr @Old.dot
  %dot = load ptr, ptr @Old.dot
  store ptr %dot, ptr @Shapes.kept
  %kept = load ptr, ptr @Shapes.kept
  %unequal = icmp ne ptr %kept, null
  br i1 %unequal, label %is.then, label %is.end

is.then:
  %element.2 = getelementptr inbounds ptr, ptr %kept, i32 -1
  %tag = load ptr, ptr %element.2
  %is-entry = getelementptr inbounds %puck-type, ptr %tag, i32 0, i32 5, i32 0
  %is-base = load ptr, ptr %is-entry, !invariant.load !2
  %is = icmp eq ptr %is-base, @Shapes.Shape-record
  br label %is.end

is.end:
  %is.2 = phi i1 [ false, %entry ], [ %is, %is.then ]
  br i1 %is.2, label %ok-1, label %trap-assert-1

ok-1:
  ; 10: END Keep;
  ret void

trap-assert-1:
  call void @puck_trap_assert(ptr @.text.8, i32 9, i32 39) cold nomerge noreturn "call-inline-cost"="0"
  unreachable
}

define internal void @Old.BEGIN() #0 {
entry:
  ; 11: BEGIN INC(Shapes.bodies)
  %old = load i32, ptr @Shapes.bodies
  %add = add i32 %old, 1
  store i32 %add, ptr @Shapes.bodies
  ; 13: END Old.
  ret void
}

define internal void @Old.CLOSE() #0 {
entry:
  ; 12: CLOSE INC(Shapes.closes)
  %old = load i32, ptr @Shapes.closes
  %add = add i32 %old, 1
  store i32 %add, ptr @Shapes.closes
  ; 13: END Old.
  ret void
}

define internal void @Old-invoke-3(ptr %procedure, ptr %cells, ptr %result) #0 {
entry:
  ; 1: MODULE Old;
  notail call void %procedure()
  ret void
}

@.text.1 = private unnamed_addr constant [1 x i8] c"\00", align 1
@.text.2 = private unnamed_addr constant [4 x i8] c"Old\00", align 1
@.text.3 = private unnamed_addr constant [5 x i8] c"Dot^\00", align 1
@.text.4 = private unnamed_addr constant [7 x i8] c"Shapes\00", align 1
@.text.5 = private unnamed_addr constant [7 x i8] c"Shape^\00", align 1
@.text.6 = private unnamed_addr constant [5 x i8] c"Keep\00", align 1
@.text.7 = private unnamed_addr constant [9 x i8] c"Old.Dot^\00", align 1
@.text.8 = private unnamed_addr constant [7 x i8] c"Old.cp\00", align 1

@Shapes.Shape-record = external constant %puck-type
declare i32 @Shapes.Shape.Hidden(ptr) nounwind
declare noalias nonnull ptr @puck_allocate(ptr, i32, i32, i64, i32, i32) nounwind
@Shapes.kept = external global ptr
declare void @puck_trap_assert(ptr, i32, i32) nounwind
@Shapes.bodies = external global i32
@Shapes.closes = external global i32

declare void @llvm.assume(i1)

declare void @llvm.memset.p0.i32(ptr, i8, i32, i1)

@puck_free_lists = external global [2 x [33 x ptr]]
define internal nonnull ptr @puck-allocate(ptr %file, i32 %line, i32 %column, i32 %granules, i32 %header, i32 %traced) alwaysinline nounwind {
  %bytes = shl i32 %granules, 4
  %list = getelementptr inbounds [2 x [33 x ptr]], ptr @puck_free_lists, i32 0, i32 %traced, i32 %granules
  %object = load ptr, ptr %list
  %available = icmp ne ptr %object, null
  br i1 %available, label %take, label %refill, !prof !{!"branch_weights", i32 2000, i32 1}
take:
  %next = load ptr, ptr %object
  store ptr %next, ptr %list
  call void @llvm.memset.p0.i32(ptr align 8 %object, i8 0, i32 %bytes, i1 false)
  %data = getelementptr inbounds i8, ptr %object, i32 %header
  ret ptr %data
refill:
  %size = sub i32 %bytes, %header
  %wide = zext i32 %size to i64
  %fresh = call ptr @puck_allocate(ptr %file, i32 %line, i32 %column, i64 %wide, i32 %header, i32 %traced)
  ret ptr %fresh
}

attributes #0 = { nounwind uwtable }

!2 = !{}
