MODULE Interactors; (* Dialog's lists, trees and hooks work without windows; what needs them traps. *)
  IMPORT Dialog, Errors, Files, Lists, Services, Traps, Out;

  TYPE
    Shouter = POINTER TO RECORD (Dialog.ShowHook) END;
    Watcher = POINTER TO RECORD (Dialog.NotifyHook) count: INTEGER END;
    Linguist = POINTER TO RECORD (Dialog.LangNotifier) END;
    Chore = POINTER TO RECORD (Services.Action) END;
    Urgent = POINTER TO RECORD (Services.InsistentAction) END;

  VAR
    list: Dialog.List; choice: Dialog.Selection; tree: Dialog.Tree; a, b, c, d: Dialog.TreeNode; s: Dialog.String; res: INTEGER;
    shouter: Shouter; watcher: Watcher; linguist: Linguist; chore: Chore; urgent: Urgent; problem: Errors.Error;

  PROCEDURE (h: Shouter) ShowParamMsg (IN str, p0, p1, p2: ARRAY OF CHAR);
  BEGIN Dialog.defShowHook.ShowParamMsg(str + "!", p0, p1, p2)
  END ShowParamMsg;

  PROCEDURE (h: Shouter) ShowParamStatus (IN str, p0, p1, p2: ARRAY OF CHAR);
  END ShowParamStatus;

  PROCEDURE (h: Watcher) Notify (id0, id1: INTEGER; opts: SET);
  BEGIN INC(h.count)
  END Notify;

  PROCEDURE (n: Linguist) Notify;
  BEGIN Out.String("[" + Dialog.language + "]")
  END Notify;

  PROCEDURE (a: Chore) Do;
  BEGIN Out.String(" chore"); Services.DoLater(a, Services.now)
  END Do;

  PROCEDURE (a: Urgent) Do;
  BEGIN Out.String(" urgent")
  END Do;

  PROCEDURE Ask (data: Lists.Item);
  BEGIN Dialog.GetOK("Sure?", "", "", "", {Dialog.ok}, res)
  END Ask;

  PROCEDURE Show (node: Dialog.TreeNode);
  BEGIN
    WHILE node # NIL DO
      node.GetName(s); Out.String(s);
      IF node.IsFolder() THEN Out.Char("("); Show(tree.Child(node, Dialog.firstPos)); Out.Char(")") END;
      node := tree.Next(node)
    END
  END Show;

BEGIN
  list.SetItem(2, "two"); list.GetItem(2, s); ASSERT((list.len = 3) & (s = "two"));
  list.SetLen(1); list.SetLen(3); list.GetItem(2, s); ASSERT(s = ""); list.GetItem(-1, s); ASSERT(s = "");
  choice.SetLen(40); choice.Incl(-5, 99); choice.Excl(1, 38); ASSERT(choice.In(0) & ~choice.In(1) & choice.In(39) & ~choice.In(40));

  b := tree.NewChild(NIL, Dialog.lastPos, "b"); a := tree.NewChild(NIL, Dialog.firstPos, "a");
  d := tree.NewChild(b, 7, "d"); c := tree.NewChild(b, 0, "c"); Show(tree.Child(NIL, 0)); Out.Char(" ");
  tree.Move(b, a, Dialog.lastPos); tree.Move(c, NIL, 1); Show(a); tree.Select(d);
  ASSERT((tree.Parent(b) = a) & (tree.Parent(a) = NIL) & (tree.Prev(c) = a) & (tree.NofRoots() = 2));
  ASSERT((tree.Delete(a) = 3) & (tree.NofNodes() = 1) & (tree.Selected() = NIL)); Out.Ln;

  NEW(shouter); Dialog.SetShowHook(shouter); Dialog.ShowParamMsg("#App:^0 saved", "All", "", "");
  NEW(watcher); Dialog.SetNotifyHook(watcher); Dialog.Update(list); Dialog.UpdateInt(res); ASSERT(watcher.count = 2);
  NEW(linguist); Dialog.RegisterLangNotifier(linguist);
  Dialog.SetLanguage("de", Dialog.persistent); Dialog.SetLanguage("fr", Dialog.nonPersistent); Dialog.ResetLanguage;
  Dialog.GetLocPath(Files.dir.This("/usr").This("lib"), s); Out.String(s);

  NEW(chore); NEW(urgent); Services.DoLater(chore, Services.now); Services.DoLater(urgent, Services.now);
  Services.actionHook.Loop; Services.actionHook.StepInsistent; Services.actionHook.Step;
  ASSERT(Services.actionsInTheQueue = 1); Services.RemoveAction(chore); Out.Ln;
  Traps.Try(Ask, NIL, problem);
  ASSERT(problem.message^ = "trap: Dialog.GetOK needs a window system, and no hook stands in for one")
END Interactors.
