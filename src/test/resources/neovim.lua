-- What NeovimTest does in the editor. It ends with an exit code other than 0 if a step fails.
local PATIENCE = 60000

local function await(what, condition)
  assert(vim.wait(PATIENCE, condition, 20), "no " .. what .. " among " .. vim.inspect(vim.diagnostic.get(0)))
end

local function diagnostic(text)
  await(text, function()
    local all = vim.diagnostic.get(0)
    return #all == 1 and all[1].message:find(text, 1, true) ~= nil
  end)
  return vim.diagnostic.get(0)[1]
end

local function line(number)
  return vim.api.nvim_buf_get_lines(0, number - 1, number, true)[1]
end

local function session()
  local slip = diagnostic("did you mean MAX?")
  assert(line(slip.lnum + 1):sub(slip.col + 1, slip.end_col) == "MAXX", "the error is misplaced")

  vim.api.nvim_win_set_cursor(0, { slip.lnum + 1, slip.col })
  vim.ui.select = function(choices, _, choose) choose(choices[1], 1) end
  vim.lsp.buf.code_action()
  assert(diagnostic("holds").lnum == 2, "the verdict is misplaced")

  vim.api.nvim_win_set_cursor(0, { slip.lnum + 1, slip.col })
  vim.lsp.buf.definition()
  await("jump", function() return vim.api.nvim_win_get_cursor(0)[1] == 1 end)
  assert(vim.fn.expand("<cword>") == "MAX", "the definition is misplaced")

  vim.lsp.buf.rename("CAP")
  await("new name", function() return line(3):find("CAP") ~= nil end)

  if vim.lsp.buf.format then
    vim.lsp.buf.format({ timeout_ms = PATIENCE })
  else
    vim.lsp.buf.formatting_sync(nil, PATIENCE)
  end
  await("verdict on the formatted text", function()
    local all = vim.diagnostic.get(0)
    return #all == 1 and all[1].lnum == 4
  end)
  vim.cmd("write")
end

local ok, failure = pcall(session)
io.stderr:write(ok and "" or tostring(failure))
vim.cmd(ok and "qall!" or "cquit")
