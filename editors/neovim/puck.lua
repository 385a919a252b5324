-- Copy this to ~/.config/nvim/plugin/puck.lua. It needs Neovim 0.7 or newer.
local languages = {
  cp = "componentpascal", Mod = "oberon2", ob2 = "oberon2", obn = "oberon07", ob07 = "oberon07",
  pas = "pascal",
}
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
