MODULE Dialog;
  (** Messages, commands, and the types that BlackBox's controls show. There are no string resources,
      so "#Subsystem:key" stands for its key. What needs windows is left to a hook, and without one
      it says so and traps. *)
  IMPORT SYSTEM, Log, Files := PuckFolders, PuckInterpreter, PuckMessages, PuckRuntime, PuckStrings, PuckWindows;

  CONST
    (** What a notifier is told. *)
    pressed* = 1; released* = 2; changed* = 3; included* = 5; excluded* = 6; set* = 7;
    (** The buttons of GetOK. *)
    ok* = 1; yes* = 2; no* = 3; cancel* = 4;
    (** For SetLanguage. *)
    persistent* = TRUE; nonPersistent* = FALSE;
    (** The values of platform. *)
    windows* = 10; linux* = 30; freebsd* = 50; openbsd* = 51;
    (** Positions among the children of a TreeNode. *)
    firstPos* = 0; lastPos* = -1;
    (** For RequestExit. *)
    exitWithoutWindows* = TRUE;

    update = 2; listUpdate = 3; guardCheck = 4; flushCaches = 5; (* what controls are asked to do *)
    noResources = 4; clipped = 6; (* values of mapRes *)

  TYPE
    (** A string for a message. *)
    String* = ARRAY 256 OF CHAR;
    (** A code of ISO 639, or empty. *)
    Language* = ARRAY 3 OF CHAR;

    Items = POINTER TO ARRAY OF RECORD text: POINTER TO ARRAY OF CHAR; selected: BOOLEAN END;
    (** Named items, of which the one at index is chosen. *)
    List* = RECORD index*, len-: INTEGER; items: Items END;
    (** Named items, and a string that need not be one of them. *)
    Combo* = RECORD item*: String; len-: INTEGER; items: Items END;
    (** Named items, of which any are chosen. *)
    Selection* = RECORD len-: INTEGER; items: Items END;

    (** A node of a Tree. *)
    TreeNode* = POINTER TO LIMITED RECORD
      name: String; data: ANYPTR; expanded, folder: BOOLEAN;
      parent, prev, next, first, last: TreeNode;
      children: INTEGER
    END;
    (** Any number of trees of named nodes, of which one may be selected. *)
    Tree* = RECORD
      top: TreeNode; (* the hidden parent of the roots *)
      selected: TreeNode; nodes: INTEGER
    END;

    (** An amount of val / 10^scale. *)
    Currency* = RECORD val*: LONGINT; scale*: INTEGER END;
    (** A colour, with red in the lowest byte. *)
    Color* = RECORD val*: INTEGER END;

    (** What a guard decides about a menu item or a control. *)
    Par* = RECORD disabled*, checked*, undef*, readOnly*: BOOLEAN; label*: String END;
    (** A guard. *)
    GuardProc* = PROCEDURE (VAR par: Par);
    (** What a control calls when the user has changed it. *)
    NotifierProc* = PROCEDURE (op, from, to: INTEGER);

    (** Hears of each change of the language. *)
    LangNotifier* = POINTER TO ABSTRACT RECORD END;
    Listener = POINTER TO RECORD notifier: LangNotifier; next: Listener END;

    (** A question for a file or a folder, and its answer. *)
    GetAction* = POINTER TO ABSTRACT RECORD
      loc*: Files.Locator; name*: Files.Name; type*, title*, converterName*, selectConverter*: String; cancel*: BOOLEAN
    END;

    (** The modal dialog boxes, and the parameters of the program. *)
    GetHook* = POINTER TO ABSTRACT RECORD END;
    (** The dialog boxes that report to a GetAction. *)
    StdGetHook* = POINTER TO ABSTRACT RECORD END;
    (** Where messages go. *)
    ShowHook* = POINTER TO ABSTRACT RECORD END;
    (** A command interpreter. *)
    CallHook* = POINTER TO ABSTRACT RECORD END;
    (** Whoever shows variables in controls. *)
    NotifyHook* = POINTER TO ABSTRACT RECORD END;
    (** Where the language is kept between runs. *)
    LanguageHook* = POINTER TO ABSTRACT RECORD END;
    (** The desktop's way to start other applications. *)
    ExtCallHook* = POINTER TO ABSTRACT RECORD END;
    (** The paths of locators. *)
    HostLocHook* = POINTER TO ABSTRACT RECORD END;
    (** A sound. *)
    BeepHook* = POINTER TO ABSTRACT RECORD END;
    (** The fonts of texts and of dialog boxes. *)
    FontsHook* = POINTER TO ABSTRACT RECORD END;
    StandardShow = POINTER TO RECORD (ShowHook) END;

  VAR
    (** Whether ShowStatus and Beep do anything. Both start as TRUE. *)
    showsStatus*, beep*: BOOLEAN;
    (** The result of the latest mapping: 0, or 4 if it named a resource, or 6 if it had to be cut. *)
    mapRes*: INTEGER;
    (** What SetLanguage has set. *)
    language-: Language;
    (** What RequestExit has set. *)
    exit-: BOOLEAN;
    (** Settings for a window system to keep. This module does not read them. *)
    metricSystem*, memInStatus*, isWine*, isMDI*, thickCaret*: BOOLEAN;
    (** The same, in milliseconds, as a number, and in percent. *)
    caretPeriod*, idlePeriod*, colorTheme*, scaleFactor*: INTEGER;
    (** For the application to describe itself. They start empty. *)
    appName*, appVersion*, user*: ARRAY 32 OF CHAR;
    (** Likewise. *)
    version*: INTEGER; commandLinePars*: String; defaultLanguage*: Language;
    (** The hooks that are installed, or NIL. *)
    callHook-: CallHook; notifyHook-: NotifyHook; languageHook-: LanguageHook; extCallHook-: ExtCallHook;
    hostLocHook-: HostLocHook; beepHook-: BeepHook; fontsHook-: FontsHook;

    getHook: GetHook; stdGetHook: StdGetHook; showHook: ShowHook;
    listeners: Listener; keptLanguage: Language;

  (* Hooks *)

  (** Called after the language has changed. *)
  PROCEDURE (n: LangNotifier) Notify-, NEW, ABSTRACT;
  (** Called when the fields hold the answer. *)
  PROCEDURE (a: GetAction) Do*, NEW, ABSTRACT;

  (** Does the work of Dialog.GetOK. *)
  PROCEDURE (h: GetHook) GetOK* (IN str, p0, p1, p2: ARRAY OF CHAR; form: SET; OUT res: INTEGER), NEW, ABSTRACT;
  (** Does the work of Dialog.GetColor. *)
  PROCEDURE (h: GetHook) GetColor* (in: INTEGER; OUT out: INTEGER; OUT set: BOOLEAN), NEW, ABSTRACT;
  (** Does the work of Dialog.GetIntSpec. *)
  PROCEDURE (h: GetHook) GetIntSpec* (IN defType: Files.Type; VAR loc: Files.Locator; OUT name: Files.Name), NEW, ABSTRACT;
  (** Does the work of Dialog.GetExtSpec. *)
  PROCEDURE (h: GetHook) GetExtSpec* (IN defName: Files.Name; IN defType: Files.Type; VAR loc: Files.Locator;
      OUT name: Files.Name), NEW, ABSTRACT;
  (** Does the work of Dialog.GetFont. *)
  PROCEDURE (h: GetHook) GetFont* (full: BOOLEAN; VAR typeface: ARRAY OF CHAR; VAR size, color, weight: INTEGER;
      VAR style: SET; VAR set: BOOLEAN; IN title: String), NEW, ABSTRACT;
  (** Does the work of Dialog.GetPar. *)
  PROCEDURE (h: GetHook) GetPar* (IN key: ARRAY OF CHAR; OUT val: ARRAY OF CHAR; OUT res: INTEGER), NEW, ABSTRACT;

  (** Installs h; NIL removes the hook. *)
  PROCEDURE SetGetHook* (h: GetHook);
  BEGIN getHook := h
  END SetGetHook;

  (** Does the work of Dialog.GetLoc. *)
  PROCEDURE (h: StdGetHook) GetLoc* (a: GetAction), NEW, ABSTRACT;
  (** Does the work of Dialog.GetIntLocName. *)
  PROCEDURE (h: StdGetHook) GetIntLocName* (a: GetAction), NEW, ABSTRACT;
  (** Does the work of Dialog.GetExtLocName. *)
  PROCEDURE (h: StdGetHook) GetExtLocName* (a: GetAction), NEW, ABSTRACT;

  (** Installs h; NIL removes the hook. *)
  PROCEDURE SetStdGetHook* (h: StdGetHook);
  BEGIN stdGetHook := h
  END SetStdGetHook;

  (** Does the work of Dialog.ShowParamMsg. *)
  PROCEDURE (h: ShowHook) ShowParamMsg* (IN str, p0, p1, p2: ARRAY OF CHAR), NEW, ABSTRACT;
  (** Does the work of Dialog.ShowParamStatus. *)
  PROCEDURE (h: ShowHook) ShowParamStatus* (IN str, p0, p1, p2: ARRAY OF CHAR), NEW, ABSTRACT;

  (** Installs h; NIL removes the hook. *)
  PROCEDURE SetShowHook* (h: ShowHook);
  BEGIN showHook := h
  END SetShowHook;

  (** Does the work of Dialog.Call. *)
  PROCEDURE (h: CallHook) Call* (IN proc, errorMsg: ARRAY OF CHAR; VAR res: INTEGER), NEW, ABSTRACT;

  (** Installs h; NIL removes the hook. *)
  PROCEDURE SetCallHook* (h: CallHook);
  BEGIN callHook := h
  END SetCallHook;

  (** Does the work of Dialog.Notify. *)
  PROCEDURE (h: NotifyHook) Notify* (id0, id1: INTEGER; opts: SET), NEW, ABSTRACT;

  (** Installs h; NIL removes the hook. *)
  PROCEDURE SetNotifyHook* (h: NotifyHook);
  BEGIN notifyHook := h
  END SetNotifyHook;

  (** Does the work of Dialog.SetLanguage. *)
  PROCEDURE (h: LanguageHook) SetLanguage* (lang: Language; persistent: BOOLEAN; OUT ok: BOOLEAN), NEW, ABSTRACT;
  (** Gives the language for ResetLanguage. *)
  PROCEDURE (h: LanguageHook) GetPersistentLanguage* (OUT lang: Language), NEW, ABSTRACT;

  (** Installs h; NIL removes the hook. *)
  PROCEDURE SetLanguageHook* (h: LanguageHook);
  BEGIN languageHook := h
  END SetLanguageHook;

  (** Does the work of Dialog.RunExternal. *)
  PROCEDURE (h: ExtCallHook) RunExternal* (IN exeName: ARRAY OF CHAR), NEW, ABSTRACT;
  (** Does the work of Dialog.OpenExternal. *)
  PROCEDURE (h: ExtCallHook) OpenExternal* (IN fileName: ARRAY OF CHAR), NEW, ABSTRACT;

  (** Installs h; NIL removes the hook. *)
  PROCEDURE SetExtCallHook* (h: ExtCallHook);
  BEGIN extCallHook := h
  END SetExtCallHook;

  (** Does the work of Dialog.GetLocPath. *)
  PROCEDURE (h: HostLocHook) GetLocPath* (loc: Files.Locator; OUT path: ARRAY OF CHAR), NEW, ABSTRACT;
  (** Does the work of Dialog.CheckHostLoc. *)
  PROCEDURE (h: HostLocHook) CheckHostLoc* (loc: Files.Locator), NEW, ABSTRACT;

  (** Installs h; NIL removes the hook. *)
  PROCEDURE SetHostLocHook* (h: HostLocHook);
  BEGIN hostLocHook := h
  END SetHostLocHook;

  (** Does the work of Dialog.Beep. *)
  PROCEDURE (h: BeepHook) Beep*, NEW, ABSTRACT;

  (** Installs h; NIL removes the hook. *)
  PROCEDURE SetBeepHook* (h: BeepHook);
  BEGIN beepHook := h
  END SetBeepHook;

  (** Does the work of Dialog.SetDefaultFont. *)
  PROCEDURE (h: FontsHook) SetDefaultFont* (tf: ARRAY OF CHAR; size: INTEGER), NEW, ABSTRACT;
  (** Does the work of Dialog.SetDialogFont. *)
  PROCEDURE (h: FontsHook) SetDialogFont* (tf: ARRAY OF CHAR; size: INTEGER; style: SET; weight: INTEGER), NEW, ABSTRACT;
  (** Does the work of Dialog.GetDefaultFont. *)
  PROCEDURE (h: FontsHook) GetDefaultFont* (VAR tf: ARRAY OF CHAR; VAR size: INTEGER), NEW, ABSTRACT;
  (** Does the work of Dialog.GetDialogFont. *)
  PROCEDURE (h: FontsHook) GetDialogFont* (VAR tf: ARRAY OF CHAR; VAR size: INTEGER; VAR style: SET; VAR weight: INTEGER), NEW, ABSTRACT;

  (** Installs h; NIL removes the hook. *)
  PROCEDURE SetFontsHook* (h: FontsHook);
  BEGIN fontsHook := h
  END SetFontsHook;

  (* Lists *)

  PROCEDURE Resize (VAR items: Items; VAR len: INTEGER; newLen: INTEGER);
    VAR larger: Items; i: INTEGER;
  BEGIN
    ASSERT(newLen >= 0, 20);
    IF (items = NIL) OR (newLen > LEN(items)) THEN
      NEW(larger, MAX(newLen, 2 * len));
      FOR i := 0 TO len - 1 DO larger[i] := items[i] END;
      items := larger
    END;
    FOR i := len TO newLen - 1 DO items[i].text := NIL; items[i].selected := FALSE END;
    len := newLen
  END Resize;

  PROCEDURE Put (VAR items: Items; VAR len: INTEGER; index: INTEGER; IN item: ARRAY OF CHAR);
  BEGIN
    ASSERT(index >= 0, 20);
    IF index >= len THEN Resize(items, len, index + 1) END;
    NEW(items[index].text, LEN(item$) + 1); items[index].text^ := item$
  END Put;

  PROCEDURE Get (items: Items; len, index: INTEGER; OUT item: String);
  BEGIN
    IF (index >= 0) & (index < len) & (items[index].text # NIL) THEN item := items[index].text$ ELSE item := "" END
  END Get;

  (** Makes the number of items len. New ones are empty. *)
  PROCEDURE (VAR l: List) SetLen* (len: INTEGER), NEW;
  BEGIN Resize(l.items, l.len, len)
  END SetLen;

  (** Sets an item, and adds items up to it if need be. *)
  PROCEDURE (VAR l: List) SetItem* (index: INTEGER; IN item: ARRAY OF CHAR), NEW;
  BEGIN Put(l.items, l.len, index, item)
  END SetItem;

  (** Gives an item; the empty string if there is none. *)
  PROCEDURE (IN l: List) GetItem* (index: INTEGER; OUT item: String), NEW;
  BEGIN Get(l.items, l.len, index, item)
  END GetItem;

  (** Takes the items from the string resources. There are none, so no item is left. *)
  PROCEDURE (VAR l: List) SetResources* (IN key: ARRAY OF CHAR), NEW;
  BEGIN ASSERT(key # "", 20); l.SetLen(0); mapRes := noResources
  END SetResources;

  (** Makes the number of items len. New ones are empty. *)
  PROCEDURE (VAR c: Combo) SetLen* (len: INTEGER), NEW;
  BEGIN Resize(c.items, c.len, len)
  END SetLen;

  (** Sets an item, and adds items up to it if need be. *)
  PROCEDURE (VAR c: Combo) SetItem* (index: INTEGER; IN item: ARRAY OF CHAR), NEW;
  BEGIN Put(c.items, c.len, index, item)
  END SetItem;

  (** Gives an item; the empty string if there is none. *)
  PROCEDURE (IN c: Combo) GetItem* (index: INTEGER; OUT item: String), NEW;
  BEGIN Get(c.items, c.len, index, item)
  END GetItem;

  (** Takes the items from the string resources. There are none, so no item is left. *)
  PROCEDURE (VAR c: Combo) SetResources* (IN key: ARRAY OF CHAR), NEW;
  BEGIN ASSERT(key # "", 20); c.SetLen(0); mapRes := noResources
  END SetResources;

  (** Makes the number of items len. New ones are empty, and not chosen. *)
  PROCEDURE (VAR s: Selection) SetLen* (len: INTEGER), NEW;
  BEGIN Resize(s.items, s.len, len)
  END SetLen;

  (** Sets an item, and adds items up to it if need be. *)
  PROCEDURE (VAR s: Selection) SetItem* (index: INTEGER; IN item: ARRAY OF CHAR), NEW;
  BEGIN Put(s.items, s.len, index, item)
  END SetItem;

  (** Gives an item; the empty string if there is none. *)
  PROCEDURE (IN s: Selection) GetItem* (index: INTEGER; OUT item: String), NEW;
  BEGIN Get(s.items, s.len, index, item)
  END GetItem;

  (** Takes the items from the string resources. There are none, so no item is left. *)
  PROCEDURE (VAR s: Selection) SetResources* (IN key: ARRAY OF CHAR), NEW;
  BEGIN ASSERT(key # "", 20); s.SetLen(0); mapRes := noResources
  END SetResources;

  PROCEDURE Choose (VAR s: Selection; from, to: INTEGER; selected: BOOLEAN);
    VAR i: INTEGER;
  BEGIN
    FOR i := MAX(from, 0) TO MIN(to, s.len - 1) DO s.items[i].selected := selected END
  END Choose;

  (** Chooses the items from..to, as far as they exist. *)
  PROCEDURE (VAR s: Selection) Incl* (from, to: INTEGER), NEW;
  BEGIN Choose(s, from, to, TRUE)
  END Incl;

  (** Undoes that. *)
  PROCEDURE (VAR s: Selection) Excl* (from, to: INTEGER), NEW;
  BEGIN Choose(s, from, to, FALSE)
  END Excl;

  (** Tells whether there is such an item, and it is chosen. *)
  PROCEDURE (IN s: Selection) In* (index: INTEGER): BOOLEAN, NEW;
  BEGIN RETURN (index >= 0) & (index < s.len) & s.items[index].selected
  END In;

  (* Trees *)

  (** Sets the name of tn. *)
  PROCEDURE (tn: TreeNode) SetName* (name: String), NEW;
  BEGIN tn.name := name
  END SetName;

  (** Gives the name of tn. *)
  PROCEDURE (tn: TreeNode) GetName* (OUT name: String), NEW;
  BEGIN name := tn.name
  END GetName;

  (** Attaches an object to tn. *)
  PROCEDURE (tn: TreeNode) SetData* (data: ANYPTR), NEW;
  BEGIN tn.data := data
  END SetData;

  (** That object, or NIL. *)
  PROCEDURE (tn: TreeNode) Data* (): ANYPTR, NEW;
  BEGIN RETURN tn.data
  END Data;

  (** The number of nodes whose parent is tn. *)
  PROCEDURE (tn: TreeNode) NofChildren* (): INTEGER, NEW;
  BEGIN RETURN tn.children
  END NofChildren;

  (** Marks tn as showing its children, or not. *)
  PROCEDURE (tn: TreeNode) SetExpansion* (expanded: BOOLEAN), NEW;
  BEGIN tn.expanded := expanded
  END SetExpansion;

  (** That mark. *)
  PROCEDURE (tn: TreeNode) IsExpanded* (): BOOLEAN, NEW;
  BEGIN RETURN tn.expanded
  END IsExpanded;

  (** Makes tn count as a folder even without children. *)
  PROCEDURE (tn: TreeNode) ViewAsFolder* (isFolder: BOOLEAN), NEW;
  BEGIN tn.folder := isFolder
  END ViewAsFolder;

  (** Tells whether tn has children, or counts as a folder anyway. *)
  PROCEDURE (tn: TreeNode) IsFolder* (): BOOLEAN, NEW;
  BEGIN RETURN tn.folder OR (tn.children > 0)
  END IsFolder;

  PROCEDURE IsWithin (node, ancestor: TreeNode): BOOLEAN;
  BEGIN
    WHILE (node # NIL) & (node # ancestor) DO node := node.parent END;
    RETURN node # NIL
  END IsWithin;

  PROCEDURE Check (IN t: Tree; node: TreeNode);
  BEGIN ASSERT(node # NIL, 20); ASSERT(IsWithin(node, t.top), 21)
  END Check;

  PROCEDURE Detach (node: TreeNode);
  BEGIN
    IF node.prev = NIL THEN node.parent.first := node.next ELSE node.prev.next := node.next END;
    IF node.next = NIL THEN node.parent.last := node.prev ELSE node.next.prev := node.prev END;
    DEC(node.parent.children); node.parent := NIL
  END Detach;

  PROCEDURE Size (node: TreeNode): INTEGER;
    VAR size: INTEGER;
  BEGIN
    size := 1; node := node.first;
    WHILE node # NIL DO INC(size, Size(node)); node := node.next END;
    RETURN size
  END Size;

  (** The number of nodes. *)
  PROCEDURE (IN t: Tree) NofNodes* (): INTEGER, NEW;
  BEGIN RETURN t.nodes
  END NofNodes;

  (** The number of nodes without a parent. *)
  PROCEDURE (IN t: Tree) NofRoots* (): INTEGER, NEW;
  BEGIN
    IF t.top = NIL THEN RETURN 0 ELSE RETURN t.top.children END
  END NofRoots;

  (** The parent of node; NIL for a root. *)
  PROCEDURE (IN t: Tree) Parent* (node: TreeNode): TreeNode, NEW;
  BEGIN
    Check(t, node);
    IF node.parent = t.top THEN RETURN NIL ELSE RETURN node.parent END
  END Parent;

  (** The sibling after node, or NIL. *)
  PROCEDURE (IN t: Tree) Next* (node: TreeNode): TreeNode, NEW;
  BEGIN Check(t, node); RETURN node.next
  END Next;

  (** The sibling before node, or NIL. *)
  PROCEDURE (IN t: Tree) Prev* (node: TreeNode): TreeNode, NEW;
  BEGIN Check(t, node); RETURN node.prev
  END Prev;

  (** The child of node at pos, or the root there if node is NIL; NIL if there is none. *)
  PROCEDURE (IN t: Tree) Child* (node: TreeNode; pos: INTEGER): TreeNode, NEW;
  BEGIN
    ASSERT(pos >= lastPos, 22);
    IF node = NIL THEN node := t.top ELSE Check(t, node) END;
    IF (node = NIL) OR (pos >= node.children) THEN RETURN NIL ELSIF pos = lastPos THEN RETURN node.last END;
    node := node.first;
    WHILE pos > 0 DO node := node.next; DEC(pos) END;
    RETURN node
  END Child;

  (** The selected node, or NIL. *)
  PROCEDURE (IN t: Tree) Selected* (): TreeNode, NEW;
  BEGIN RETURN t.selected
  END Selected;

  (** Selects node; with NIL, none. *)
  PROCEDURE (VAR t: Tree) Select* (node: TreeNode), NEW;
  BEGIN
    IF node # NIL THEN Check(t, node) END;
    t.selected := node
  END Select;

  PROCEDURE Attach (VAR t: Tree; node, parent: TreeNode; pos: INTEGER);
  BEGIN
    node.next := t.Child(parent, pos);
    IF pos = lastPos THEN node.next := NIL END;
    IF t.top = NIL THEN NEW(t.top) END;
    IF parent = NIL THEN parent := t.top END;
    IF node.next = NIL THEN node.prev := parent.last; parent.last := node
    ELSE node.prev := node.next.prev; node.next.prev := node
    END;
    IF node.prev = NIL THEN parent.first := node ELSE node.prev.next := node END;
    node.parent := parent; INC(parent.children)
  END Attach;

  (** A new node at pos among the children of parent, or among the roots if that is NIL. It comes
      last if there are too few. *)
  PROCEDURE (VAR t: Tree) NewChild* (parent: TreeNode; pos: INTEGER; name: String): TreeNode, NEW;
    VAR node: TreeNode;
  BEGIN NEW(node); node.name := name; Attach(t, node, parent, pos); INC(t.nodes); RETURN node
  END NewChild;

  (** Moves node, with all below it, to where NewChild would put one. That must not be below it. *)
  PROCEDURE (VAR t: Tree) Move* (node, parent: TreeNode; pos: INTEGER), NEW;
  BEGIN Check(t, node); ASSERT(~IsWithin(parent, node), 23); Detach(node); Attach(t, node, parent, pos)
  END Move;

  (** Removes node and all below it, and returns their number. *)
  PROCEDURE (VAR t: Tree) Delete* (node: TreeNode): INTEGER, NEW;
  BEGIN
    Check(t, node);
    IF IsWithin(t.selected, node) THEN t.selected := NIL END;
    Detach(node); DEC(t.nodes, Size(node)); RETURN Size(node)
  END Delete;

  (** Removes all nodes. *)
  PROCEDURE (VAR t: Tree) DeleteAll*, NEW;
  BEGIN t.top := NIL; t.selected := NIL; t.nodes := 0
  END DeleteAll;

  (* Controls *)

  (** Tells the controls, if a hook has any, of the variables whose numbers lie in id0..id1 - 1. *)
  PROCEDURE Notify* (id0, id1: INTEGER; opts: SET);
  BEGIN
    IF notifyHook # NIL THEN notifyHook.Notify(id0, id1, opts) END
  END Notify;

  (* An INTEGER has no room for an address, so the hook is told of all variables. *)
  PROCEDURE NotifyAll (opts: SET);
  BEGIN Notify(MIN(INTEGER), MAX(INTEGER), opts + {guardCheck})
  END NotifyAll;

  (** Has the controls show what x holds now. *)
  PROCEDURE Update* (IN x: ANYREC);
  BEGIN NotifyAll({update})
  END Update;

  (** The same, and has them list their items anew. *)
  PROCEDURE UpdateList* (IN x: ANYREC);
  BEGIN NotifyAll({listUpdate})
  END UpdateList;

  (** Like Update. *)
  PROCEDURE UpdateBool* (VAR x: BOOLEAN);
  BEGIN NotifyAll({update})
  END UpdateBool;

  (** Like Update. *)
  PROCEDURE UpdateSChar* (VAR x: SHORTCHAR);
  BEGIN NotifyAll({update})
  END UpdateSChar;

  (** Like Update. *)
  PROCEDURE UpdateChar* (VAR x: CHAR);
  BEGIN NotifyAll({update})
  END UpdateChar;

  (** Like Update. *)
  PROCEDURE UpdateByte* (VAR x: BYTE);
  BEGIN NotifyAll({update})
  END UpdateByte;

  (** Like Update. *)
  PROCEDURE UpdateSInt* (VAR x: SHORTINT);
  BEGIN NotifyAll({update})
  END UpdateSInt;

  (** Like Update. *)
  PROCEDURE UpdateInt* (VAR x: INTEGER);
  BEGIN NotifyAll({update})
  END UpdateInt;

  (** Like Update. *)
  PROCEDURE UpdateLInt* (VAR x: LONGINT);
  BEGIN NotifyAll({update})
  END UpdateLInt;

  (** Like Update. *)
  PROCEDURE UpdateSReal* (VAR x: SHORTREAL);
  BEGIN NotifyAll({update})
  END UpdateSReal;

  (** Like Update. *)
  PROCEDURE UpdateReal* (VAR x: REAL);
  BEGIN NotifyAll({update})
  END UpdateReal;

  (** Like Update. *)
  PROCEDURE UpdateSet* (VAR x: SET);
  BEGIN NotifyAll({update})
  END UpdateSet;

  (** Like Update. *)
  PROCEDURE UpdateSString* (IN x: ARRAY OF SHORTCHAR);
  BEGIN NotifyAll({update})
  END UpdateSString;

  (** Like Update. *)
  PROCEDURE UpdateString* (IN x: ARRAY OF CHAR);
  BEGIN NotifyAll({update})
  END UpdateString;

  (* Messages *)

  (** Gives what fits of the message in, with the parameters in the place of ^0, ^1 and ^2. *)
  PROCEDURE MapParamString* (IN in, p0, p1, p2: ARRAY OF CHAR; OUT out: ARRAY OF CHAR);
    VAR whole: PuckMessages.String;
  BEGIN
    whole := PuckMessages.Expanded(in, p0, p1, p2);
    IF LEN(whole$) >= LEN(out) THEN mapRes := clipped ELSIF in[0] = "#" THEN mapRes := noResources ELSE mapRes := 0 END;
    PuckStrings.Decode(PuckStrings.Encoded(whole), out)
  END MapParamString;

  (** The same as MapParamString with empty parameters. *)
  PROCEDURE MapString* (IN in: ARRAY OF CHAR; OUT out: ARRAY OF CHAR);
  BEGIN MapParamString(in, "", "", "", out)
  END MapString;

  (** Has the resources read again. There are none, so it does nothing. *)
  PROCEDURE FlushMappings*;
  END FlushMappings;

  PROCEDURE WriteMsg (IN str, p0, p1, p2: ARRAY OF CHAR);
  BEGIN Log.ParamMsg(str, p0, p1, p2); Log.Ln
  END WriteMsg;

  PROCEDURE WriteStatus (IN str, p0, p1, p2: ARRAY OF CHAR);
  BEGIN
    IF showsStatus & (str # "") THEN
      PuckRuntime.Report(PuckStrings.Encoded(PuckMessages.Expanded(str, p0, p1, p2))); PuckRuntime.Report(0AX)
    END
  END WriteStatus;

  PROCEDURE (h: StandardShow) ShowParamMsg (IN str, p0, p1, p2: ARRAY OF CHAR);
  BEGIN WriteMsg(str, p0, p1, p2)
  END ShowParamMsg;

  PROCEDURE (h: StandardShow) ShowParamStatus (IN str, p0, p1, p2: ARRAY OF CHAR);
  BEGIN WriteStatus(str, p0, p1, p2)
  END ShowParamStatus;

  (** A hook that shows messages as this module does without one. *)
  PROCEDURE [computed] defShowHook* (): ShowHook;
    VAR h: StandardShow;
  BEGIN NEW(h); RETURN h
  END defShowHook;

  (** Writes a message with parameters as a line of the log. *)
  PROCEDURE ShowParamMsg* (IN str, p0, p1, p2: ARRAY OF CHAR);
  BEGIN
    IF showHook # NIL THEN showHook.ShowParamMsg(str, p0, p1, p2) ELSE WriteMsg(str, p0, p1, p2) END
  END ShowParamMsg;

  (** Writes a message as a line of the log. *)
  PROCEDURE ShowMsg* (IN str: ARRAY OF CHAR);
  BEGIN ShowParamMsg(str, "", "", "")
  END ShowMsg;

  (** Writes a message with parameters as a line of standard error, unless it is empty. *)
  PROCEDURE ShowParamStatus* (IN str, p0, p1, p2: ARRAY OF CHAR);
  BEGIN
    IF showHook # NIL THEN showHook.ShowParamStatus(str, p0, p1, p2) ELSE WriteStatus(str, p0, p1, p2) END
  END ShowParamStatus;

  (** Writes a message as a line of standard error, unless it is empty. *)
  PROCEDURE ShowStatus* (IN str: ARRAY OF CHAR);
  BEGIN ShowParamStatus(str, "", "", "")
  END ShowStatus;

  (** Rings the terminal's bell, through standard error. *)
  PROCEDURE Beep*;
  BEGIN
    IF beep & (beepHook # NIL) THEN beepHook.Beep ELSIF beep THEN PuckRuntime.Report(7X) END
  END Beep;

  (* The language *)

  (** Undoes RegisterLangNotifier. *)
  PROCEDURE RemoveLangNotifier* (notifier: LangNotifier);
    VAR l, before: Listener;
  BEGIN
    ASSERT(notifier # NIL, 20); l := listeners; before := NIL;
    WHILE (l # NIL) & (l.notifier # notifier) DO before := l; l := l.next END;
    IF l = NIL THEN RETURN END;
    IF before = NIL THEN listeners := l.next ELSE before.next := l.next END
  END RemoveLangNotifier;

  (** Has notifier.Notify called at each change of the language. *)
  PROCEDURE RegisterLangNotifier* (notifier: LangNotifier);
    VAR l: Listener;
  BEGIN RemoveLangNotifier(notifier); NEW(l); l.notifier := notifier; l.next := listeners; listeners := l
  END RegisterLangNotifier;

  (** Sets language, unless a hook refuses. Without a hook, a persistent one lasts only for this run. *)
  PROCEDURE SetLanguage* (lang: Language; persistent: BOOLEAN);
    VAR accepted: BOOLEAN; l: Listener;
  BEGIN
    ASSERT((lang = "") OR (LEN(lang$) = 2), 20); accepted := TRUE;
    IF languageHook # NIL THEN languageHook.SetLanguage(lang, persistent, accepted) END;
    IF accepted & persistent THEN keptLanguage := lang END;
    IF accepted & (lang # language) THEN
      language := lang; l := listeners;
      WHILE l # NIL DO l.notifier.Notify; l := l.next END;
      NotifyAll({flushCaches})
    END
  END SetLanguage;

  (** Goes back to the language that was last set as persistent. *)
  PROCEDURE ResetLanguage*;
  BEGIN
    IF languageHook # NIL THEN languageHook.GetPersistentLanguage(keptLanguage) END;
    SetLanguage(keptLanguage, nonPersistent)
  END ResetLanguage;

  (* The program *)

  (** Runs commands such as "M.P; M.Q('text', 7)", loading their modules if need be, until one fails.
      Then res is not 0, and errorMsg is shown with the reason, unless it is empty. *)
  PROCEDURE Call* (IN cmd, errorMsg: ARRAY OF CHAR; OUT res: INTEGER);
    VAR reason: PuckInterpreter.String;
  BEGIN
    IF callHook # NIL THEN res := 0; callHook.Call(cmd, errorMsg, res); RETURN END;
    PuckInterpreter.Run(cmd, res, reason);
    IF (res # 0) & (errorMsg # "") THEN Log.Msg(errorMsg); Log.String(" " + reason^); Log.Ln END
  END Call;

  (** Gives what fits of an environment variable. res is 0, or 1 if it is not set. *)
  PROCEDURE GetPar* (IN key: ARRAY OF CHAR; OUT val: ARRAY OF CHAR; OUT res: INTEGER);
    VAR bytes: PuckStrings.String;
  BEGIN
    IF getHook # NIL THEN getHook.GetPar(key, val, res); RETURN END;
    NEW(bytes, 4 * LEN(val));
    IF PuckRuntime.Environment(PuckStrings.Encoded(key), bytes, LEN(bytes)) < 0 THEN res := 1 ELSE res := 0 END;
    PuckStrings.Decode(bytes, val)
  END GetPar;

  (** windows if the environment is that of Windows, or else linux. *)
  PROCEDURE [computed] platform* (): INTEGER;
    VAR system: ARRAY 16 OF SHORTCHAR;
  BEGIN
    IF (PuckRuntime.Environment("OS", system, LEN(system)) > 0) & (system = "Windows_NT") THEN RETURN windows END;
    RETURN linux
  END platform;

  (** Sets exit, which tells a main loop whether to end when it has no window left. *)
  PROCEDURE RequestExit* (allow: BOOLEAN);
  BEGIN exit := allow
  END RequestExit;

  (** Gives the path of a folder. *)
  PROCEDURE GetLocPath* (loc: Files.Locator; OUT path: ARRAY OF CHAR);
  BEGIN
    IF hostLocHook # NIL THEN hostLocHook.GetLocPath(loc, path) ELSE Files.GetPath(loc, path) END
  END GetLocPath;

  (** Sets loc.res to 0 if the folder can be read, or else to the reason. *)
  PROCEDURE CheckHostLoc* (loc: Files.Locator);
  BEGIN
    IF hostLocHook # NIL THEN hostLocHook.CheckHostLoc(loc) ELSE Files.Check(loc) END
  END CheckHostLoc;

  (* What needs windows *)

  PROCEDURE Need (hook: ANYPTR; IN procedure: ARRAY OF SHORTCHAR);
  BEGIN
    IF hook = NIL THEN PuckWindows.Missing("Dialog." + procedure) END
  END Need;

  (** Asks a question, and gives the button of form that answered it. *)
  PROCEDURE GetOK* (IN str, p0, p1, p2: ARRAY OF CHAR; form: SET; OUT res: INTEGER);
  BEGIN Need(getHook, "GetOK"); getHook.GetOK(str, p0, p1, p2, form, res)
  END GetOK;

  (** Asks for a colour. *)
  PROCEDURE GetColor* (in: INTEGER; OUT out: INTEGER; OUT set: BOOLEAN);
  BEGIN Need(getHook, "GetColor"); getHook.GetColor(in, out, set)
  END GetColor;

  (** Asks for a file to read. *)
  PROCEDURE GetIntSpec* (IN defType: Files.Type; VAR loc: Files.Locator; OUT name: Files.Name);
  BEGIN Need(getHook, "GetIntSpec"); getHook.GetIntSpec(defType, loc, name)
  END GetIntSpec;

  (** Asks for a file to write. *)
  PROCEDURE GetExtSpec* (IN defName: Files.Name; IN defType: Files.Type; VAR loc: Files.Locator;
      OUT name: Files.Name);
  BEGIN Need(getHook, "GetExtSpec"); getHook.GetExtSpec(defName, defType, loc, name)
  END GetExtSpec;

  (** Asks for a font. *)
  PROCEDURE GetFont* (full: BOOLEAN; VAR typeface: ARRAY OF CHAR; VAR size, color, weight: INTEGER;
      VAR style: SET; VAR set: BOOLEAN; IN title: String);
  BEGIN Need(getHook, "GetFont"); getHook.GetFont(full, typeface, size, color, weight, style, set, title)
  END GetFont;

  (** Starts an application. *)
  PROCEDURE RunExternal* (IN exeName: ARRAY OF CHAR);
  BEGIN Need(extCallHook, "RunExternal"); extCallHook.RunExternal(exeName)
  END RunExternal;

  (** Opens a file or a URL in its application. *)
  PROCEDURE OpenExternal* (IN fileName: ARRAY OF CHAR);
  BEGIN Need(extCallHook, "OpenExternal"); extCallHook.OpenExternal(fileName)
  END OpenExternal;

  (** Sets the font of texts. *)
  PROCEDURE SetDefaultFont* (tf: ARRAY OF CHAR; size: INTEGER);
  BEGIN Need(fontsHook, "SetDefaultFont"); fontsHook.SetDefaultFont(tf, size)
  END SetDefaultFont;

  (** Sets the font of dialog boxes. *)
  PROCEDURE SetDialogFont* (tf: ARRAY OF CHAR; size: INTEGER; style: SET; weight: INTEGER);
  BEGIN Need(fontsHook, "SetDialogFont"); fontsHook.SetDialogFont(tf, size, style, weight)
  END SetDialogFont;

  (** Gives the font of texts. *)
  PROCEDURE GetDefaultFont* (VAR tf: ARRAY OF CHAR; VAR size: INTEGER);
  BEGIN Need(fontsHook, "GetDefaultFont"); fontsHook.GetDefaultFont(tf, size)
  END GetDefaultFont;

  (** Gives the font of dialog boxes. *)
  PROCEDURE GetDialogFont* (VAR tf: ARRAY OF CHAR; VAR size: INTEGER; VAR style: SET; VAR weight: INTEGER);
  BEGIN Need(fontsHook, "GetDialogFont"); fontsHook.GetDialogFont(tf, size, style, weight)
  END GetDialogFont;

  (** Asks for a folder, starting at loc. *)
  PROCEDURE GetLoc* (loc: Files.Locator; a: GetAction);
  BEGIN Need(stdGetHook, "GetLoc"); a.loc := loc; stdGetHook.GetLoc(a)
  END GetLoc;

  (** Asks for a file to read. *)
  PROCEDURE GetIntLocName* (IN defType: Files.Type; loc: Files.Locator; a: GetAction);
  BEGIN Need(stdGetHook, "GetIntLocName"); a.loc := loc; a.type := defType$; stdGetHook.GetIntLocName(a)
  END GetIntLocName;

  (** Asks for a file to write. *)
  PROCEDURE GetExtLocName* (IN defName: Files.Name; IN defType: Files.Type; loc: Files.Locator; a: GetAction);
  BEGIN
    Need(stdGetHook, "GetExtLocName");
    a.loc := loc; a.name := defName; a.type := defType$; stdGetHook.GetExtLocName(a)
  END GetExtLocName;

BEGIN
  showsStatus := TRUE; beep := TRUE; caretPeriod := 500; scaleFactor := 100
END Dialog.
