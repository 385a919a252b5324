-- Edits Drawing.cp without saving it, and prints what the server says.
local function say(...)
  io.stdout:write(table.concat({ ... }, " "), "\n")
end

local function ask(method, line, character)
  local answers = vim.lsp.buf_request_sync(0, "textDocument/" .. method, {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    position = { line = line, character = character },
    newName = "Shift",
  }, 120000)
  return select(2, next(answers)).result
end

local function line(number)
  return vim.trim(vim.api.nvim_buf_get_lines(0, number, number + 1, true)[1])
end

assert(vim.wait(120000, function() return vim.lsp.buf.server_ready() end))
say("hover:", vim.split(ask("hover", 15, 7).contents.value, "\n")[2])
say("definition:", vim.fn.fnamemodify(ask("definition", 15, 7)[1].uri, ":t"))
vim.lsp.util.apply_workspace_edit(ask("rename", 15, 7), "utf-16")
say("renamed:", line(15))

vim.api.nvim_buf_set_lines(0, 16, 16, true, { "    IF any." })
assert(vim.wait(120000, function() return #vim.diagnostic.get(0) > 0 end))
for _, item in ipairs(ask("completion", 16, 11)) do
  say("completion:", item.label)
end

say("comment:", vim.bo.commentstring)
vim.api.nvim_buf_set_lines(0, 0, 0, true, { [[LOOP (* a (* b *) IF *) "END" 0FFX INTEGER x]] })
for _, column in ipairs({ 1, 19, 26, 31, 36, 44 }) do
  say("colour:", "[" .. vim.fn.synIDattr(vim.fn.synID(1, column, true), "name") .. "]")
end
vim.cmd("qall!")
