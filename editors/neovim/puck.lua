-- Copy this to ~/.config/nvim/plugin/puck.lua. It needs Neovim 0.7 or newer.
local languages = {
  cp = "componentpascal", Mod = "oberon2", ob2 = "oberon2", obn = "oberon07", ob07 = "oberon07",
  pas = "pascal",
}

-- The words of the Oberon dialects, by highlight group. Neovim knows Pascal's.
local common = {
  Statement = "BEGIN BY CASE DO ELSE ELSIF END FOR IF IMPORT MODULE OF REPEAT RETURN THEN TO UNTIL WHILE",
  Operator = "DIV IN IS MOD OR",
  Structure = "ARRAY CONST POINTER PROCEDURE RECORD TYPE VAR",
  Constant = "FALSE NIL TRUE",
  Type = "BOOLEAN CHAR INTEGER LONGINT REAL SET",
  Function = "ABS ASSERT CHR DEC EXCL INC INCL LEN NEW ODD ORD",
}
local dialects = {
  componentpascal = {
    Statement = "CLOSE EXIT LOOP WITH",
    StorageClass = "ABSTRACT EMPTY EXTENSIBLE LIMITED OUT",
    Constant = "INF",
    Type = "ANYPTR ANYREC BYTE SHORTCHAR SHORTINT SHORTREAL",
    Function = "ASH BITS CAP ENTIER HALT LONG MAX MIN SHORT SIZE",
  },
  oberon2 = {
    Statement = "EXIT LOOP WITH",
    Type = "LONGREAL SHORTINT",
    Function = "ASH CAP COPY ENTIER HALT LONG MAX MIN SHORT SIZE",
  },
  oberon07 = { Type = "BYTE LONGREAL", Function = "ASR FLOOR FLT LSL PACK ROR UNPK" },
}

local function highlight(dialect)
  vim.cmd([=[
    syntax clear
    syntax case match
    syntax match oberonNumber /\<\d[0-9A-F]*[HLX]\?\>/
    syntax match oberonNumber /\<\d\+\.\.\@!\d*\([ED][+-]\?\d\+\)\?/
    syntax match oberonString /"[^"]*"\|'[^']*'/
    syntax region oberonComment start=/(\*/ end=/\*)/ contains=oberonComment,@Spell
    syntax sync fromstart
    highlight default link oberonNumber Number
    highlight default link oberonString String
    highlight default link oberonComment Comment
  ]=])
  for _, groups in ipairs({ common, dialects[dialect] }) do
    for group, words in pairs(groups) do
      vim.cmd(("syntax keyword oberon%s %s"):format(group, words))
      vim.cmd(("highlight default link oberon%s %s"):format(group, group))
    end
  end
  vim.b.current_syntax = dialect
end

-- It waits, since Neovim's own handlers of the event would undo the settings.
vim.api.nvim_create_autocmd("FileType", {
  pattern = vim.list_extend(vim.tbl_keys(dialects), { "pascal" }),
  callback = vim.schedule_wrap(function(event)
    if vim.api.nvim_buf_is_valid(event.buf) then
      vim.bo[event.buf].commentstring = "(* %s *)"
      if dialects[event.match] and vim.g.syntax_on then
        vim.api.nvim_buf_call(event.buf, function() highlight(event.match) end)
      end
    end
  end),
})

local client

for suffix, language in pairs(languages) do
  vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
    pattern = "*." .. suffix,
    callback = function(event)
      vim.bo[event.buf].filetype = language
      vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
      local server = { name = "puck", cmd = { "puck", "lsp" }, root_dir = vim.fn.getcwd() }
      client = client or (vim.lsp.start or vim.lsp.start_client)(server)
      vim.lsp.buf_attach_client(event.buf, client)
    end,
  })
end
