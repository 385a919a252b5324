(* Uses what puck bind makes of sqlite3.h. *)
MODULE UseSqlite;
  IMPORT SYSTEM, S := Sqlite, Out;
  VAR db: S.PtrSqlite3; query: S.PtrSqlite3_stmt; text: S.String; word: ARRAY 8 OF SHORTCHAR;

  PROCEDURE Row (context: SYSTEM.ADDRESS; count: INTEGER; values, names: S.PtrString): INTEGER;
  BEGIN Out.String(names[0]$ + "=" + values[0]$); Out.Ln; RETURN 0
  END Row;

BEGIN
  ASSERT(S.sqlite3_open(":memory:", db) = S.SQLITE_OK);
  text := S.sqlite3_mprintf("create table t (word, price); insert into t values (%Q, %.2f)", "it's", 2.5);
  ASSERT(S.sqlite3_exec(db, text, NIL, 0, NIL) = S.SQLITE_OK);
  S.sqlite3_free(SYSTEM.VAL(SYSTEM.ADDRESS, text));
  ASSERT(S.sqlite3_exec(db, "select word from t", Row, 0, NIL) = S.SQLITE_OK);
  ASSERT(S.sqlite3_prepare_v2(db, "select price * 2 from t where word = ?", -1, query, NIL) = S.SQLITE_OK);
  word := "it's";
  ASSERT(S.sqlite3_bind_text(query, 1, word, -1, SYSTEM.VAL(S.sqlite3_destructor_type, S.SQLITE_TRANSIENT)) = S.SQLITE_OK);
  word := "";
  ASSERT(S.sqlite3_step(query) = S.SQLITE_ROW);
  Out.Int(ENTIER(S.sqlite3_column_double(query, 0)), 0); Out.Ln;
  ASSERT((S.sqlite3_finalize(query) = S.SQLITE_OK) & (S.sqlite3_close(db) = S.SQLITE_OK))
END UseSqlite.
