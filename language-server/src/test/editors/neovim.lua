-- Run by .ci/editors on sample.bra, after the set-up of docs/editors.md. Lines count from 0.
local function ask(method, params)
  local answers = assert(vim.lsp.buf_request_sync(0, method, params, 60000), 'no answer to ' .. method)
  local _, answer = next(answers)
  return assert(answer.result, 'no result of ' .. method)
end

local function at(line, character)
  return { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = line, character = character } }
end

local function expect(what, actual, expected)
  assert(vim.deep_equal(actual, expected), what .. ' is ' .. vim.inspect(actual))
end

local ok, failure = pcall(function()
  assert(vim.wait(90000, function() return #vim.diagnostic.get(0) > 0 end), 'no diagnostic')
  local found = vim.tbl_map(function(d) return { d.code or d.user_data.lsp.code, d.lnum, d.col } end, vim.diagnostic.get(0))
  expect('the diagnostics', found, { { 'unclosed-parenthesis', 7, 15 } })

  assert(ask('textDocument/hover', at(5, 7)).contents.value:find('whl', 1, true), 'no hover on whl')
  expect('the definition', ask('textDocument/definition', at(7, 9))[1].range.start, { line = 0, character = 0 })

  vim.api.nvim_buf_set_text(0, 7, 20, 7, 20, { ')' })
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == 0 end), 'the diagnostic stays')

  local edits = ask('textDocument/formatting', vim.lsp.util.make_formatting_params())
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), 'utf-16')
  expect('the formatted line', vim.fn.getline(1), 'square=.!arg*!arg;')
end)

io.stdout:write(ok and 'Neovim: passed\n' or 'Neovim: ' .. failure .. '\n')
vim.cmd(ok and 'qall!' or 'cquit')
