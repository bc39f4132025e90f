-- Each step types its keys, and then waits until the editor shows what it should.

local function errors()
  return vim.diagnostic.get(0)
end

local function line()
  return vim.api.nvim_get_current_line()
end

local function only_error_is(row, byte, words)
  local found = errors()
  return #found == 1 and found[1].lnum == row and found[1].col == byte and found[1].message:find(words, 1, true)
end

local is_attached = false
local steps = {
  { "", function() return is_attached end },
  -- After a character that is four bytes, and two units of UTF-16.
  { "gg0f.i$ <Esc>", function() return only_error_is(0, 20, "$") end },
  { "0f$xx", function() return #errors() == 0 and not line():find("$", 1, true) end },
  { "2G$bD", function() return only_error_is(2, 2, '"then"') or only_error_is(1, 7, '"then"') end },
  { "Athen<Esc>", function() return #errors() == 0 and line() == "if face then" end },
  { "Gorepeat print(face) unt", function() return #errors() > 0 and line():find("unt$") end },
  { "<C-x><C-o>", function() return line():find("until$") end },
  { " face<Esc>", function() return #errors() == 0 and line():find("until face$") end },
}

local function wait_for(number, tries_left)
  if steps[number][2]() then
    if number == #steps then return vim.cmd("wq") end
    vim.api.nvim_input(steps[number + 1][1])
    number, tries_left = number + 1, 1000
  elseif tries_left == 0 then
    io.stderr:write(("step %d has led to %s\n%s\n"):format(number, line(), vim.inspect(errors())))
    return vim.cmd("cquit")
  end
  vim.defer_fn(function() wait_for(number, tries_left - 1) end, 20)
end

vim.diagnostic.config({ update_in_insert = true })
vim.o.completeopt = "menu"
vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
vim.lsp.buf_attach_client(0, vim.lsp.start_client({
  cmd = { vim.env.SERVER },
  on_attach = function() is_attached = true end,
}))
wait_for(1, 1000)
